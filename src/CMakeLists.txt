faultwalk_header_library(FAULTWALK_JSON_DIR nlohmann json.hpp include/nlohmann)
faultwalk_header_library(FAULTWALK_XML_DIR rapidxml rapidxml.hpp .)

# Lets a target, and whatever links to it, include the headers of a folder. src/ itself is on no
# include path, so the compiler refuses a header of a folder that a target does not link to.
function(faultwalk_headers target folder)
  set(root ${PROJECT_BINARY_DIR}/headers/${target})
  faultwalk_files(headers ${folder}/*.hpp)
  foreach(header ${headers})
    file(CONFIGURE OUTPUT ${root}/${header} @ONLY
         CONTENT "#include \"@CMAKE_CURRENT_SOURCE_DIR@/@header@\"\n")
  endforeach()
  set_property(TARGET ${target} APPEND PROPERTY INCLUDE_DIRECTORIES ${root})
  target_include_directories(${target} INTERFACE $<BUILD_INTERFACE:${root}>)
endfunction()

# Makes a folder a library of its sources, which may use the libraries named after it. Natively it
# leaves out the views, so no other file of a feature can depend on the toolkit.
function(faultwalk_room folder)
  string(MAKE_C_IDENTIFIER faultwalk_${folder} target)
  faultwalk_files(sources ${folder}/*.cpp)
  if(NOT EMSCRIPTEN)
    list(FILTER sources EXCLUDE REGEX "view\\.cpp$")
  endif()
  if(sources)
    add_library(${target} STATIC ${sources})
    faultwalk_headers(${target} ${folder})
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_link_libraries(${target} PUBLIC ${ARGN})
    faultwalk_target(${target})
    set(rooms ${rooms} ${target} PARENT_SCOPE)
  endif()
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

set(rooms "")
faultwalk_room(results faultwalk_formats)
faultwalk_room(draw faultwalk_results)
faultwalk_room(workspace faultwalk_results)
set(for_features faultwalk_draw faultwalk_workspace)
if(EMSCRIPTEN)
  include(ui/imgui.cmake)
  faultwalk_room(ui faultwalk_draw imgui)
  faultwalk_room(panels faultwalk_ui faultwalk_workspace)
  set(for_features faultwalk_panels)
endif()
# No feature links to another.
faultwalk_files(features features/*/view.cpp)
list(TRANSFORM features REPLACE "features/(.*)/view.cpp" "\\1")
foreach(feature ${features})
  include(features/${feature}/build.cmake OPTIONAL)
  faultwalk_room(features/${feature} ${for_features})
endforeach()
add_library(faultwalk_app INTERFACE)
faultwalk_headers(faultwalk_app app)
target_link_libraries(faultwalk_app INTERFACE ${rooms})

if(EMSCRIPTEN)
  add_subdirectory(wasm)
  faultwalk_headers(engine wasm)
  faultwalk_headers(page wasm)
  # The page has a size limit, so only the searches and the painter are compiled for speed, and
  # the code that takes next to no time is made as small as it gets.
  target_compile_options(faultwalk_analysis PRIVATE -O2)
  list(REMOVE_ITEM rooms faultwalk_draw)
  foreach(room faultwalk_formats ${rooms} page)
    target_compile_options(${room} PRIVATE -Oz)
  endforeach()
  set_source_files_properties(ui/painter.cpp PROPERTIES COMPILE_OPTIONS -O2
                              SKIP_PRECOMPILE_HEADERS ON)
  # A precompiled header serves only what is optimised alike, for speed or for size.
  faultwalk_precompile(faultwalk_analysis)
  faultwalk_precompile(faultwalk_formats faultwalk_model faultwalk_explore faultwalk_draw ${rooms}
                       engine page)
  if(FAULTWALK_UNITY)
    target_precompile_headers(faultwalk_formats PRIVATE <nlohmann/json.hpp>)
  endif()
else()
  # Natively these serve only the tests and exports. So they keep their assertions, and -O1 halves
  # their time to compile.
  foreach(room ${rooms})
    faultwalk_flags(${room} -O1 -UNDEBUG)
  endforeach()
  add_subdirectory(cli)
  faultwalk_headers(faultwalk cli)
  include(cmake/install.cmake)
endif()
