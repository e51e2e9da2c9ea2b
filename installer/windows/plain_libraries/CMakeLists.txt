# The libraries that are no more than their C files, and so need no configuring of their own. See ../libraries.
cmake_minimum_required(VERSION 4.4)
project(plain_libraries LANGUAGES C)
set(CMAKE_C_STANDARD 17)
add_compile_options(-w -fpermissive)

file(GLOB files ${SOURCES}/zlib/*.c)
add_library(z STATIC ${files})
target_compile_definitions(z PRIVATE HAVE_UNISTD_H)

file(GLOB files ${SOURCES}/libzstd/lib/common/*.c ${SOURCES}/libzstd/lib/*compress/*.c)
add_library(zstd STATIC ${files})

add_library(sqlite3 STATIC ${AMALGAMATION}/sqlite3.c)
target_compile_definitions(sqlite3 PRIVATE SQLITE_OMIT_LOAD_EXTENSION SQLITE_MAX_VARIABLE_NUMBER=250000)

file(TOUCH ${PROJECT_BINARY_DIR}/config.h ${PROJECT_BINARY_DIR}/localcharset.h)
add_library(freexl STATIC ${SOURCES}/freexl/src/freexl.c)
target_include_directories(freexl PRIVATE ${PROJECT_BINARY_DIR} ${SOURCES}/freexl/headers .)
target_compile_definitions(freexl PRIVATE VERSION="")

install(TARGETS z zstd sqlite3 freexl)
install(FILES ${SOURCES}/zlib/zlib.h ${SOURCES}/zlib/zconf.h ${SOURCES}/libzstd/lib/zstd.h ${AMALGAMATION}/sqlite3.h
              ${SOURCES}/freexl/headers/freexl.h TYPE INCLUDE)
