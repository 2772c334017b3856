include(CMakeFindDependencyMacro)
find_dependency(Eigen3 3.4 NO_MODULE)

include(${CMAKE_CURRENT_LIST_DIR}/bornscope-targets.cmake)
set_property(TARGET bornscope::bornscope APPEND PROPERTY INTERFACE_LINK_LIBRARIES Eigen3::Eigen)
