find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *.cpp)
add_executable(bornscope_tests ${test_sources})
target_include_directories(bornscope_tests PRIVATE .)
target_link_libraries(bornscope_tests PRIVATE bornscope GTest::gtest_main)
# The library does the arithmetic; optimising the tests too would only slow the build.
target_compile_options(bornscope_tests PRIVATE -O1)
gtest_discover_tests(bornscope_tests DISCOVERY_MODE PRE_TEST)

# One unit includes every header that is installed, the forwarding ones too. It fails to compile if
# two of them clash, or if one forwards to a header that has gone.
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/src
     ${PROJECT_SOURCE_DIR}/src/*.h)
file(GLOB_RECURSE forwarding_headers RELATIVE ${forwarding_folder} ${forwarding_folder}/*.h)
list(APPEND headers ${forwarding_headers})
list(TRANSFORM headers REPLACE ".+" "#include <\\0>\n")
string(JOIN "" includes ${headers})
file(CONFIGURE OUTPUT every_header.cpp CONTENT "${includes}")
add_library(every_header OBJECT ${CMAKE_CURRENT_BINARY_DIR}/every_header.cpp)
target_include_directories(every_header PRIVATE ${forwarding_folder})
target_link_libraries(every_header PRIVATE bornscope)
add_dependencies(bornscope_tests every_header)
