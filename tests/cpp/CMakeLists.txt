find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *.cpp)
add_executable(bornscope_tests ${test_sources})
target_include_directories(bornscope_tests PRIVATE .)
target_link_libraries(bornscope_tests PRIVATE bornscope GTest::gtest_main)
# The library does the arithmetic; optimising the tests too would only slow the build.
target_compile_options(bornscope_tests PRIVATE -O1)
gtest_discover_tests(bornscope_tests DISCOVERY_MODE PRE_TEST)
