# Builds and tests this folder on a PC. docs/firmware.md tells how it gets into a runtime image.
cmake_minimum_required(VERSION 3.20)
project(edgeapnea_native CXX)

# As nanoFramework's own build.
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_options(-g -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)

set(core core/acquisition.cpp core/frame_clock.cpp)

# Compiled against declarations only, and never run.
add_library(esp32 OBJECT esp32/board.cpp esp32/interop.cpp)
target_include_directories(esp32 SYSTEM PRIVATE check)
target_compile_options(esp32 PRIVATE -fno-exceptions -fno-rtti)

find_package(GTest REQUIRED)
enable_testing()

function(add_sanitized_test name sanitizers)
  add_executable(${name} ${core} ${ARGN})
  target_compile_definitions(${name} PRIVATE _GLIBCXX_ASSERTIONS)
  target_compile_options(${name} PRIVATE -fsanitize=${sanitizers} -fno-sanitize-recover=all)
  target_link_options(${name} PRIVATE -fsanitize=${sanitizers})
  target_link_libraries(${name} PRIVATE GTest::gtest_main)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES TIMEOUT 120)
endfunction()

add_sanitized_test(memory address,undefined tests/core_test.cpp tests/threads_test.cpp)
add_sanitized_test(races thread tests/threads_test.cpp)
