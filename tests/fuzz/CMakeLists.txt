option(FAULTWALK_LIBFUZZER "Build the coverage-guided fuzzer, which needs Clang" OFF)

# Only GCC and Clang know these sanitizers.
if(MSVC OR NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  return()
endif()

# The readers are compiled again under the sanitizers; the searches come from their library.
faultwalk_files(readers ../../src/formats/*.cpp ../../src/model/*.cpp)
add_library(sanitized OBJECT EXCLUDE_FROM_ALL ${readers})
target_include_directories(sanitized PUBLIC .. ${PROJECT_SOURCE_DIR}/src)
target_include_directories(sanitized SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)
target_link_libraries(sanitized PUBLIC faultwalk_analysis)
set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
if(FAULTWALK_LIBFUZZER)
  list(APPEND sanitizers -O1 -fsanitize=fuzzer-no-link)
else()
  list(APPEND sanitizers -O0)
endif()
target_compile_options(sanitized PUBLIC -g1 -D_GLIBCXX_ASSERTIONS ${sanitizers})
target_link_options(sanitized PUBLIC ${sanitizers})
faultwalk_target(sanitized)

add_executable(fuzz EXCLUDE_FROM_ALL fuzz.cpp)
target_link_libraries(fuzz PRIVATE sanitized)
faultwalk_target(fuzz)

# It is a target under any compiler, so that clang-tidy knows how it is built.
add_executable(guided EXCLUDE_FROM_ALL guided.cpp)
target_link_libraries(guided PRIVATE sanitized)
target_link_options(guided PRIVATE -fsanitize=fuzzer)
