faultwalk_header_library(FAULTWALK_JSON_DIR nlohmann json.hpp include/nlohmann)
faultwalk_header_library(FAULTWALK_XML_DIR rapidxml rapidxml.hpp .)

# Each folder is a library of all its sources, and may use only the folders named before it.
function(faultwalk_room name)
  faultwalk_files(sources ${name}/*.cpp)
  add_library(faultwalk_${name} STATIC ${sources})
  target_include_directories(faultwalk_${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
  target_compile_features(faultwalk_${name} PUBLIC cxx_std_20)
  target_link_libraries(faultwalk_${name} PUBLIC ${ARGN})
  faultwalk_target(faultwalk_${name})
endfunction()

faultwalk_room(model)
faultwalk_room(explore faultwalk_model)
faultwalk_room(analysis faultwalk_explore)
faultwalk_room(formats faultwalk_analysis)
target_include_directories(faultwalk_formats SYSTEM
                           PUBLIC $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)
if(NOT EMSCRIPTEN)
  find_package(Threads REQUIRED)
  target_link_libraries(faultwalk_analysis PUBLIC Threads::Threads)
  target_compile_definitions(faultwalk_analysis PRIVATE FAULTWALK_THREADS)
  # The solver counts bits all the time, which takes x86-64 a library call unless it is told.
  faultwalk_flags(faultwalk_analysis -mpopcnt)
endif()

add_library(faultwalk_engine INTERFACE)
add_library(faultwalk::engine ALIAS faultwalk_engine)
target_link_libraries(faultwalk_engine INTERFACE faultwalk_formats)
if(FAULTWALK_ENGINE_ONLY)
  return()
endif()

include(studio/lessons/embed.cmake)
faultwalk_room(studio faultwalk_formats)
faultwalk_room(scene faultwalk_studio)

if(EMSCRIPTEN)
  # The page has a size limit, so only the searches and the painter are compiled for speed, and
  # the code that takes next to no time is made as small as it gets.
  foreach(room model explore analysis)
    target_compile_options(faultwalk_${room} PRIVATE -O2)
  endforeach()
  include(ui/imgui.cmake)
  faultwalk_room(ui faultwalk_scene imgui)
  foreach(room studio ui)
    target_compile_options(faultwalk_${room} PRIVATE -Oz)
  endforeach()
  set_source_files_properties(ui/painter.cpp PROPERTIES COMPILE_OPTIONS -O2
                              SKIP_PRECOMPILE_HEADERS ON)
  add_subdirectory(wasm)

  # A precompiled header serves only what is optimised alike, for speed or for size.
  faultwalk_precompile(faultwalk_model faultwalk_explore faultwalk_analysis)
  faultwalk_precompile(faultwalk_formats faultwalk_studio faultwalk_scene faultwalk_ui engine page)
else()
  # Natively these serve only the tests and exports, and -O1 halves their time to compile.
  faultwalk_flags(faultwalk_studio -O1)
  faultwalk_flags(faultwalk_scene -O1)
  add_subdirectory(cli)
  include(cmake/install.cmake)
endif()
