if(UNIX)
    add_test(NAME test_install
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/test_install ${CMAKE_COMMAND} ${PROJECT_BINARY_DIR})
    set_tests_properties(test_install PROPERTIES TIMEOUT 300 LABELS install)
endif()
