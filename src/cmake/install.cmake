# What `cmake --install` gives: the command, the site, and faultwalk::engine for find_package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(rooms model explore analysis formats)
set(headers ${CMAKE_INSTALL_INCLUDEDIR}/faultwalk)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/faultwalk)

install(TARGETS faultwalk)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS cmake/public_headers.txt)
file(STRINGS cmake/public_headers.txt public_headers REGEX "^[a-z].*\\.hpp$")
foreach(header ${public_headers})
  get_filename_component(folder ${header} DIRECTORY)
  install(FILES ${header} DESTINATION ${headers}/${folder})
endforeach()
if(FAULTWALK_JSON_DIR)
  set(find_json "find_dependency(nlohmann_json)")
  target_link_libraries(faultwalk_engine INTERFACE $<INSTALL_INTERFACE:nlohmann_json::nlohmann_json>)
else()
  # Our headers include it, and the system has none.
  install(DIRECTORY ${PROJECT_BINARY_DIR}/include/nlohmann/ DESTINATION ${headers}/nlohmann)
endif()
foreach(name ${rooms} engine)
  set_target_properties(faultwalk_${name} PROPERTIES EXPORT_NAME ${name})
  install(TARGETS faultwalk_${name} EXPORT faultwalk INCLUDES DESTINATION ${headers})
endforeach()
install(EXPORT faultwalk NAMESPACE faultwalk:: FILE faultwalkTargets.cmake DESTINATION ${package})

set(config ${PROJECT_BINARY_DIR}/package/faultwalkConfig)
file(CONFIGURE OUTPUT ${config}.cmake @ONLY CONTENT [[
include(CMakeFindDependencyMacro)
find_dependency(Threads)
@find_json@
include(${CMAKE_CURRENT_LIST_DIR}/faultwalkTargets.cmake)
]])
write_basic_package_version_file(${config}Version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${config}.cmake ${config}Version.cmake DESTINATION ${package})

# Emscripten builds the page, in a tree of its own.
set(dist ${PROJECT_SOURCE_DIR}/dist)
install(FILES ${dist}/index.html ${dist}/faultwalk-embed.js ${dist}/faultwalk.mjs
              ${PROJECT_SOURCE_DIR}/LICENSE
        DESTINATION ${CMAKE_INSTALL_DATADIR}/faultwalk OPTIONAL)
install(DIRECTORY ${dist}/manual ${dist}/lecture DESTINATION ${CMAKE_INSTALL_DATADIR}/faultwalk
        OPTIONAL)
install(CODE "if(NOT EXISTS [[${dist}/index.html]])
  message(WARNING \"The page is not installed; run ./build_wasm.sh first.\")
endif()")
