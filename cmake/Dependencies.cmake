# The libraries that do not describe themselves to CMake, or not alike on Debian and for Windows.

# gaitdesk_find(TARGET HEADER [LIBRARY])
# Looks for the files themselves, which are the same everywhere, so no pkg-config is needed.
function(gaitdesk_find target header)
    string(MAKE_C_IDENTIFIER ${target} name)
    find_path(${name}_INCLUDE_DIR ${header} REQUIRED)
    add_library(${target} INTERFACE IMPORTED)
    target_include_directories(${target} INTERFACE ${${name}_INCLUDE_DIR})
    if(ARGN)
        find_library(${name}_LIBRARY ${ARGN} REQUIRED)
        target_link_libraries(${target} INTERFACE ${${name}_LIBRARY})
    endif()
endfunction()

# gaitdesk_find_optional(TARGET DEFINITION HEADER [LIBRARY])
# For a reader that can do without its library, and then says so to the user.
function(gaitdesk_find_optional target definition header)
    string(MAKE_C_IDENTIFIER ${target} name)
    add_library(${target} INTERFACE IMPORTED)
    find_path(${name}_INCLUDE_DIR ${header} PATH_SUFFIXES hdf5/serial)
    if(ARGN)
        find_library(${name}_LIBRARY ${ARGN})
    endif()
    if(${name}_INCLUDE_DIR AND (${name}_LIBRARY OR NOT ARGN))
        target_include_directories(${target} INTERFACE ${${name}_INCLUDE_DIR})
        target_link_libraries(${target} INTERFACE ${${name}_LIBRARY})
        target_compile_definitions(${target} INTERFACE ${definition})
    else()
        message(WARNING "${header} was not found, so this build cannot read the files that need it.")
    endif()
endfunction()

gaitdesk_find_optional(Found::FreeXL GAITDESK_HAS_FREEXL freexl.h freexl)
gaitdesk_find_optional(Found::Hdf5 GAITDESK_HAS_HDF5 hdf5.h) # Its library is loaded when first needed.
gaitdesk_find_optional(Found::FFmpeg GAITDESK_HAS_FFMPEG libavformat/avformat.h) # Likewise.

gaitdesk_find(Found::BoostMath boost/math/distributions/fisher_f.hpp)
gaitdesk_find(Found::FastFloat fast_float/fast_float.h)
gaitdesk_find(Found::Fftw fftw3.h fftw3)
gaitdesk_find(Found::Zstd zstd.h zstd)

find_package(QCustomPlotQt6 REQUIRED)
add_library(Found::QCustomPlot ALIAS QCustomPlotQt6::QCustomPlotQt6)
if(WIN32) # Without this, a connection to one of its signals fails.
    target_compile_definitions(QCustomPlotQt6::QCustomPlotQt6 INTERFACE QCUSTOMPLOT_USE_LIBRARY)
endif()
