find_package(Python3 3.11 COMPONENTS Interpreter)
if(Python3_FOUND)
    add_test(NAME test_catalogs COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/test_catalogs.py)
endif()
