cmake_minimum_required(VERSION 3.20)
project(bornscope VERSION 0.3.0 LANGUAGES CXX)

option(BORNSCOPE_TESTS "Build the GoogleTest suite and the native benchmark" OFF)
option(BORNSCOPE_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(BORNSCOPE_HOST_VECTORS "Use this processor's vector instructions; may not run on others" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

include(cmake/dependencies.cmake)
include(cmake/unity.cmake)

# Without fused multiply-adds, a seed gives the same noise on every processor and in WebAssembly.
add_compile_options(-Wall -Wextra -ffp-contract=off)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -fwasm-exceptions)
  # The first picture waits for the module. Loops that are not unrolled make it smaller, and no
  # slower. -O2 would stop inlining complex products, and -Os Eigen's small functions too.
  add_compile_options("SHELL:-mllvm -unroll-runtime=false" "SHELL:-mllvm -unroll-allow-partial=false")
  add_link_options(-msimd128 -fwasm-exceptions)
endif()
if(BORNSCOPE_SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1")
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.cpp)
# The code that steers the methods does little arithmetic, and the first picture waits for its
# download. So in WebAssembly it is a unit of its own, compiled for size.
set(steering_files automatic/ selection reconstruction newton/newton verdict source_strength options
                   finding inspection examination recording calibration)
list(JOIN steering_files "|" steering_files)
set(steering_files "/src/(inverse|model|diagnostics|preparation)/(newton/)?(${steering_files})")
set(steering_sources ${library_sources})
list(FILTER steering_sources INCLUDE REGEX ${steering_files})
if(EMSCRIPTEN)
  list(FILTER library_sources EXCLUDE REGEX ${steering_files})
endif()
add_library(bornscope STATIC ${library_sources})
compile_by_folder(bornscope src)
target_compile_features(bornscope PUBLIC cxx_std_20)
target_include_directories(bornscope PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
target_include_directories(bornscope SYSTEM PUBLIC $<BUILD_INTERFACE:${dependency_folder}>)
target_compile_definitions(bornscope PRIVATE EIGEN_MPL2_ONLY)

# Complex products without their NaN checks double the speed of the FFT. No file that validates
# input may ever get this flag.
set_source_files_properties(src/numerics/fft.cpp PROPERTIES COMPILE_OPTIONS -ffinite-math-only)

# They change how Eigen aligns its memory, so programs that use the library get the flag too.
# Noise passes through neither the kernels nor Eigen's arithmetic, so it is never fused.
if(BORNSCOPE_HOST_VECTORS AND NOT EMSCRIPTEN)
  target_compile_options(bornscope PUBLIC -march=native)
  set_source_files_properties(
    src/numerics/products.cpp src/numerics/circle_transform.cpp src/forward/rings/ring_sweep.cpp
    PROPERTIES COMPILE_OPTIONS -ffp-contract=fast)
  # GCC 12 warns of its own AVX-512 headers, and of a change to its ABI in version 4.6.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    set(quiet -Wno-uninitialized -Wno-maybe-uninitialized -Wno-psabi)
    target_compile_options(bornscope PUBLIC "$<BUILD_INTERFACE:${quiet}>")
  endif()
endif()

if(EMSCRIPTEN)
  add_library(steering STATIC ${steering_sources})
  target_link_libraries(steering PUBLIC bornscope)
  target_link_libraries(bornscope PRIVATE steering)
  target_compile_definitions(steering PRIVATE EIGEN_MPL2_ONLY)
  target_compile_options(steering PRIVATE -Oz)
  compile_by_folder(steering src)
  add_subdirectory(wasm/bindings)
  compile_by_folder(engine wasm)
else()
  include(cmake/install.cmake)
endif()
if(BORNSCOPE_TESTS)
  enable_testing()
  add_subdirectory(tests/cpp)
  compile_by_folder(bornscope_tests tests/cpp)
endif()
add_subdirectory(tests/bench EXCLUDE_FROM_ALL)
