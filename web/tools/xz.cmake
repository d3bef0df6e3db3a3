# Usage: cmake -Dfile=NAME -P xz.cmake. Writes NAME.xz.
file(ARCHIVE_CREATE OUTPUT ${file}.xz PATHS ${file} FORMAT raw COMPRESSION XZ COMPRESSION_LEVEL 6)
