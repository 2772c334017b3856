# Eigen, Boost.Math and KissFFT are header-only. They are linked into a folder of their own, because
# the system's include folder would bring glibc's headers into an Emscripten build.
set(dependency_folder ${PROJECT_BINARY_DIR}/dependencies)
file(MAKE_DIRECTORY ${dependency_folder})

function(link_headers folder header package)
  find_path(
    ${folder}_INCLUDE_DIR ${folder}/${header}
    PATHS /usr/include /usr/local/include /opt/homebrew/include
    PATH_SUFFIXES eigen3
    NO_CMAKE_FIND_ROOT_PATH)
  if(NOT ${folder}_INCLUDE_DIR)
    message(FATAL_ERROR "${folder}/${header} was not found. Install ${package}, or name the folder "
                        "that holds it with -D${folder}_INCLUDE_DIR.")
  endif()
  file(CREATE_LINK ${${folder}_INCLUDE_DIR}/${folder} ${dependency_folder}/${folder} SYMBOLIC)
endfunction()

link_headers(Eigen Core libeigen3-dev)
link_headers(boost math/special_functions/bessel.hpp libboost-dev)
link_headers(kissfft kissfft.hh libkissfft-dev)
