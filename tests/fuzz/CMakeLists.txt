option(GAITDESK_FUZZ "Link the libFuzzer target; tests/fuzz/run sets the compiler and its flags" OFF)

add_library(fuzz_harness STATIC read_anything.cpp seeds.cpp fuzz_readers.cpp)
target_link_libraries(fuzz_harness PUBLIC io_fixtures)
add_executable(write_fuzz_seeds write_fuzz_seeds.cpp)
target_link_libraries(write_fuzz_seeds PRIVATE fuzz_harness)

add_executable(test_fuzz_seeds test_fuzz_seeds.cpp test_fuzz_seeds.moc)
target_link_libraries(test_fuzz_seeds PRIVATE fuzz_harness)
qt_generate_moc(test_fuzz_seeds.cpp test_fuzz_seeds.moc TARGET test_fuzz_seeds)
target_include_directories(test_fuzz_seeds PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
add_test(NAME test_fuzz_seeds COMMAND test_fuzz_seeds)

foreach(target fuzz_harness write_fuzz_seeds test_fuzz_seeds)
    target_precompile_headers(${target} REUSE_FROM core_headers)
    gaitdesk_compile_quickly(${target})
endforeach()

if(GAITDESK_FUZZ)
    add_executable(fuzz_readers fuzz_readers.cpp)
    target_link_libraries(fuzz_readers PRIVATE fuzz_harness)
    target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
endif()
