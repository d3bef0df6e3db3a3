# Other people's libraries: each is the system's copy, or else the release in pins.cmake.
include(FetchContent)
include(${CMAKE_CURRENT_LIST_DIR}/pins.cmake)

# Downloads and unpacks a pinned release, and sets `variable` to its folder.
function(faultwalk_fetch name variable)
  list(GET faultwalk_pin_${name} 0 url)
  list(GET faultwalk_pin_${name} 1 hash)
  string(TOLOWER faultwalk_${name} content)
  if(NOT EXISTS ${FETCHCONTENT_BASE_DIR}/${content}-src)
    message(NOTICE "Fetching ${name} from ${url}")
  endif()
  # A SOURCE_SUBDIR that does not exist keeps the library's own CMake files from running.
  FetchContent_Declare(${content} URL ${url} URL_HASH ${hash} SOURCE_SUBDIR none)
  FetchContent_MakeAvailable(${content})
  set(${variable} ${${content}_SOURCE_DIR} PARENT_SCOPE)
endfunction()

# Makes <folder/header> available in the build tree's include/. `place` is where that folder lies in
# the archive. Only the library's own folder is linked: the host's C headers would break Emscripten.
function(faultwalk_header_library variable folder header place)
  find_path(${variable} ${folder}/${header} NO_CMAKE_FIND_ROOT_PATH
            PATHS /usr/include /usr/local/include /opt/homebrew/include)
  if(${variable})
    set(headers ${${variable}}/${folder})
  else()
    faultwalk_fetch(${folder} fetched)
    set(headers ${fetched}/${place})
  endif()
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
  file(CREATE_LINK ${headers} ${PROJECT_BINARY_DIR}/include/${folder} SYMBOLIC RESULT failed)
  if(failed)
    # Windows allows links only in its developer mode.
    file(COPY ${headers}/ DESTINATION ${PROJECT_BINARY_DIR}/include/${folder})
  endif()
endfunction()

# As find_package, but a missing package is fetched and built along. `target` is its main library.
function(faultwalk_package name target)
  find_package(${name} CONFIG QUIET)
  if(${name}_FOUND)
    return()
  endif()
  faultwalk_fetch(${name} fetched)
  add_subdirectory(${fetched} ${PROJECT_BINARY_DIR}/libraries/${name} EXCLUDE_FROM_ALL)
  # Our warnings are not for its headers.
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_SYSTEM_INCLUDE_DIRECTORIES
               $<TARGET_PROPERTY:${target},INTERFACE_INCLUDE_DIRECTORIES>)
endfunction()
