# Compiles the sources in each top folder of `root` as one unit. Parsing Eigen is most of a file's
# compile time, so a full build is several times faster. File-local names must differ in a unit.
option(BORNSCOPE_UNITY "Compile each folder as one unit" ON)

function(compile_by_folder target root)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${BORNSCOPE_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR}/${root} ${source})
    string(REGEX MATCH "[a-z]+" group ${path})
    set_source_files_properties(${source} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()
