# The CMake package: find_package(bornscope) gives the target bornscope::bornscope.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/bornscope)
set(header_folder ${CMAKE_INSTALL_INCLUDEDIR}/bornscope)

install(TARGETS bornscope EXPORT bornscope-targets INCLUDES DESTINATION ${header_folder})
install(DIRECTORY src/ DESTINATION ${header_folder} FILES_MATCHING PATTERN "*.h")
include(${CMAKE_CURRENT_LIST_DIR}/moved-headers.cmake)
install(EXPORT bornscope-targets NAMESPACE bornscope:: DESTINATION ${package_folder})
write_basic_package_version_file(bornscope-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/bornscope-config.cmake ${PROJECT_BINARY_DIR}/bornscope-config-version.cmake
        DESTINATION ${package_folder})
