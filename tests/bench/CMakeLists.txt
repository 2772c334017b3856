# One program for both toolchains: Node runs the WebAssembly build.
add_executable(bornscope_bench program.cpp)
target_include_directories(bornscope_bench PRIVATE ../cpp)
target_link_libraries(bornscope_bench PRIVATE bornscope)
if(EMSCRIPTEN)
  set_target_properties(bornscope_bench PROPERTIES SUFFIX .mjs)
  target_link_options(
    bornscope_bench PRIVATE
    -O2 -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=2MB)
endif()
