# How our own targets find their sources and are compiled.
include(CheckCXXCompilerFlag)

# Sets `variable` to the files that match the patterns, in subfolders too. Both are relative to the
# present source folder.
function(faultwalk_files variable)
  # The folder's own name must not be read as a pattern.
  string(REGEX REPLACE "[][*?]" "[\\0]" folder "${CMAKE_CURRENT_SOURCE_DIR}")
  set(files "")
  foreach(pattern ${ARGN})
    file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
         ${folder}/${pattern})
    list(APPEND files ${found})
  endforeach()
  set(${variable} ${files} PARENT_SCOPE)
endfunction()

# Gives a target those of GCC's flags that the compiler knows. Emscripten knows all that we use.
# MSVC gets none, because the few that it takes mean something else there.
function(faultwalk_flags target)
  if(MSVC)
    return()
  endif()
  foreach(flag ${ARGN})
    string(MAKE_C_IDENTIFIER FAULTWALK_KNOWS${flag} known)
    if(NOT EMSCRIPTEN)
      check_cxx_compiler_flag(${flag} ${known})
    endif()
    if(EMSCRIPTEN OR ${known})
      target_compile_options(${target} PRIVATE ${flag})
    endif()
  endforeach()
endfunction()

# Turns our warnings on, and has the sources of each folder compiled as one unit. Most of the time
# of a small file goes into the standard library's headers, which a unit reads only once.
function(faultwalk_target target)
  faultwalk_flags(${target} -Wall -Wextra -Wpedantic -Wshadow)
  if(FAULTWALK_WERROR)
    faultwalk_flags(${target} -Werror)
  endif()
  if(MSVC)
    target_compile_options(${target} PRIVATE /utf-8 /bigobj)
  elseif(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # GCC takes a source that a unit includes for a header.
    set_target_properties(${target} PROPERTIES UNITY_BUILD_CODE_BEFORE_INCLUDE
                          [[#pragma GCC diagnostic ignored "-Wsubobject-linkage"]])
  endif()

  set_target_properties(${target} PROPERTIES UNITY_BUILD ${FAULTWALK_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    get_filename_component(folder ./${source} DIRECTORY)
    string(REGEX REPLACE "^[./]+" "" folder ${folder}/all)
    string(MAKE_C_IDENTIFIER ${folder} unit)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
  endforeach()
endfunction()

# Has the common standard headers read once for all these targets.
function(faultwalk_precompile first)
  if(FAULTWALK_UNITY)
    target_precompile_headers(${first} PRIVATE <algorithm> <array> <chrono> <cmath> <functional>
                              <map> <memory> <optional> <set> <span> <string> <vector>)
    foreach(target ${ARGN})
      target_precompile_headers(${target} REUSE_FROM ${first})
    endforeach()
  endif()
endfunction()
