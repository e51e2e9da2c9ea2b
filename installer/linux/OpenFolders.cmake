# CPack runs this before it packs. CMake's own setting for the permissions of folders is still cut down by the umask.
execute_process(COMMAND chmod -R u=rwX,go=rX "${CPACK_TEMPORARY_DIRECTORY}" COMMAND_ERROR_IS_FATAL ANY)
