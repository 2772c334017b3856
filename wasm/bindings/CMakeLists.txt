set(BORNSCOPE_LINK_LEVEL 2 CACHE STRING "1 links in seconds, but gives a larger module")

file(GLOB binding_sources CONFIGURE_DEPENDS *.cpp)
add_executable(engine ${binding_sources})
target_link_libraries(engine PRIVATE bornscope)
target_compile_options(engine PRIVATE -Os)
set_target_properties(
  engine PROPERTIES OUTPUT_NAME bornscope SUFFIX .mjs
                    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_SOURCE_DIR}/dist/engine)

target_link_options(
  engine PRIVATE
  # The first copy of a shared template is the one that is kept, and the library's is the fast one.
  "SHELL:-Wl,--whole-archive $<TARGET_FILE:bornscope> -Wl,--no-whole-archive"
  --bind --no-entry -O${BORNSCOPE_LINK_LEVEL}
  -sMODULARIZE -sEXPORT_ES6 -sFILESYSTEM=0
  # Node runs this module too: the API reads the binary and hands it over.
  -sENVIRONMENT=web,worker -sINCOMING_MODULE_JS_API=wasmBinary,locateFile
  # Embind must not make functions from strings, which a content security policy forbids.
  -sDYNAMIC_EXECUTION=0
  -sALLOW_MEMORY_GROWTH
  # Eigen keeps temporaries of up to 128 kB on the stack; recent releases give it only 64 kB.
  -sTOTAL_STACK=2MB)
