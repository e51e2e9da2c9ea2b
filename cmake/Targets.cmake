# gaitdesk_precompiled(NAME LIBRARY HEADERS...)
# Qt's headers take longer to parse than most of our files, so they are compiled once and shared.
function(gaitdesk_precompiled name library)
    add_library(${name} OBJECT ${PROJECT_SOURCE_DIR}/cmake/precompiled.cpp)
    target_link_libraries(${name} PRIVATE ${library})
    target_precompile_headers(${name} PRIVATE ${ARGN})
    set_target_properties(${name} PROPERTIES CXX_COMPILER_LAUNCHER "")
    # GCC never writes the same bytes twice, so ccache is given this to hash in their place.
    file(CONFIGURE OUTPUT CMakeFiles/${name}.dir/cmake_pch.hxx.gch.sum
         CONTENT "${CMAKE_CXX_COMPILER_VERSION} ${Qt6_VERSION} ${library} @ARGN@")
endfunction()

# For code that spends no time of its own (widgets, commands, tests), where -O1 halves the build.
# GCC takes a precompiled header only at the level that it was made at, so this goes after the choice of headers.
function(gaitdesk_compile_quickly name)
    target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1>)
    get_target_property(headers ${name} PRECOMPILE_HEADERS_REUSE_FROM)
    if(headers STREQUAL "core_headers")
        target_precompile_headers(${name} REUSE_FROM quick_core_headers)
    endif()
endfunction()

set(core_headers <QCoreApplication> <QDateTime> <QStringList> <algorithm> <array> <cmath> <functional> <map> <memory>
    <numeric> <optional> <span> <vector>)
gaitdesk_precompiled(core_headers Qt6::Core ${core_headers})
gaitdesk_precompiled(quick_core_headers Qt6::Core ${core_headers})
gaitdesk_precompiled(widget_headers Qt6::Widgets ${core_headers} <QApplication> <QBoxLayout> <QComboBox> <QDialog>
    <QFileDialog> <QFormLayout> <QHeaderView> <QJsonObject> <QLabel> <QLineEdit> <QMainWindow> <QMenu> <QMouseEvent>
    <QPainter> <QPushButton> <QTableView> <QTreeWidget>)
gaitdesk_compile_quickly(quick_core_headers)
gaitdesk_compile_quickly(widget_headers)

# gaitdesk_library(NAME [HEADERS precompiled] [PUBLIC libs...] [PRIVATE libs...])
# A static library of every source file in and below the current folder.
function(gaitdesk_library name)
    cmake_parse_arguments(arg "" "HEADERS" "PUBLIC;PRIVATE" ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    get_directory_property(libraries_below SUBDIRECTORIES)
    foreach(folder ${libraries_below})
        file(GLOB_RECURSE theirs ${folder}/*)
        list(REMOVE_ITEM sources ${theirs})
    endforeach()
    add_library(${name} STATIC ${sources})
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    if(NOT arg_HEADERS)
        set(arg_HEADERS core_headers)
    endif()
    target_precompile_headers(${name} REUSE_FROM ${arg_HEADERS})
endfunction()
