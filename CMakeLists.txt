cmake_minimum_required(VERSION 4.4)
project(gaitdesk VERSION 0.2.0 DESCRIPTION "Gait-lab workstation" LANGUAGES C CXX)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug, Release or RelWithDebInfo" FORCE)
endif()
option(BUILD_TESTING "Build the tests" ON)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets PrintSupport)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
include(cmake/Dependencies.cmake)
include(cmake/Toolchain.cmake)
include(cmake/Targets.cmake)

foreach(part base signal stats video model edit mocap io detect measure protocol clinic compare report store demo
        workflow cohort)
    add_subdirectory(core/${part})
endforeach()
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(tools/detector)
add_subdirectory(tools/step_length)
add_subdirectory(installer)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
