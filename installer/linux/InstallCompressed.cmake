# install_compressed(PATH COMMAND...), for use while installing.
# Puts the command's output at PATH under the prefix, compressed as Debian wants it. Nothing is written to the build
# folder, which would then hold files of root's after `sudo cmake --install`.
function(install_compressed path)
    cmake_path(ABSOLUTE_PATH path BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}/")
    set(target "$ENV{DESTDIR}${path}")
    message(STATUS "Installing: ${target}")
    cmake_path(GET target PARENT_PATH folder)
    file(MAKE_DIRECTORY "${folder}")
    execute_process(COMMAND ${ARGN} COMMAND gzip -9n OUTPUT_FILE "${target}" COMMAND_ERROR_IS_FATAL ANY)
    file(CHMOD "${target}" PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
    set(CMAKE_INSTALL_MANIFEST_FILES ${CMAKE_INSTALL_MANIFEST_FILES} "${path}" PARENT_SCOPE)
endfunction()
