# Parsing these takes longer than most of our files do, so each library precompiles them.
set(gaitdesk_common_headers <QCoreApplication> <QDateTime> <QStringList> <algorithm> <array> <cmath> <functional> <map>
    <memory> <numeric> <optional> <span> <vector>)

# gaitdesk_library(NAME [PUBLIC libs...] [PRIVATE libs...])
# A static library of every source file in and below the current folder.
function(gaitdesk_library name)
    cmake_parse_arguments(arg "" "" "PUBLIC;PRIVATE" ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    if(NOT sources MATCHES "\\.cpp")
        add_library(${name} INTERFACE)
        target_link_libraries(${name} INTERFACE ${arg_PUBLIC})
        return()
    endif()
    add_library(${name} STATIC ${sources})
    set_target_properties(${name} PROPERTIES LINKER_LANGUAGE CXX)
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    target_precompile_headers(${name} PRIVATE ${gaitdesk_common_headers})
endfunction()

# For code that spends no time of its own (widgets, commands, tests), where -O1 halves the build.
function(gaitdesk_compile_quickly name)
    if(NOT MSVC)
        target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1>)
    endif()
endfunction()
