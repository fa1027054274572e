# atomport_translate(SOURCE <file> OUTPUT <file>
#                    [STAGE <stage>] [ENTRY <name>]
#                    [DEFINES <NAME[=VALUE]>...] [INCLUDE_DIRECTORIES <dir>...] [FLAGS <flag>...])
#
# Adds a rule that ports one shader, again whenever it or a header that it includes changes. List OUTPUT among a target's
# sources or dependencies. SOURCE and INCLUDE_DIRECTORIES start from the current source directory, and OUTPUT from the
# current binary directory. Needs CMake 3.21.

cmake_policy(VERSION 3.21...3.25)

# This file lies in integrations/cmake, both in a checkout and in the distribution.
if(CMAKE_HOST_WIN32)
  set(_atomport_name atomport.bat)
else()
  set(_atomport_name atomport)
endif()
find_program(ATOMPORT_EXECUTABLE ${_atomport_name}
  HINTS "${CMAKE_CURRENT_LIST_DIR}/../../bin" "${CMAKE_CURRENT_LIST_DIR}/../.."
  DOC "The atomport launcher"
  REQUIRED)
unset(_atomport_name)

function(atomport_translate)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "SOURCE;OUTPUT;STAGE;ENTRY" "DEFINES;INCLUDE_DIRECTORIES;FLAGS")
  if(DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "atomport_translate: unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  endif()
  if(NOT arg_SOURCE OR NOT arg_OUTPUT)
    message(FATAL_ERROR "atomport_translate needs SOURCE and OUTPUT")
  endif()
  cmake_path(ABSOLUTE_PATH arg_SOURCE NORMALIZE OUTPUT_VARIABLE source)
  cmake_path(ABSOLUTE_PATH arg_OUTPUT BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}" NORMALIZE OUTPUT_VARIABLE output)

  set(flags ${arg_FLAGS})
  if(arg_STAGE)
    list(APPEND flags --stage "${arg_STAGE}")
  endif()
  if(arg_ENTRY)
    list(APPEND flags -E "${arg_ENTRY}")
  endif()
  foreach(define IN LISTS arg_DEFINES)
    list(APPEND flags "-D${define}")
  endforeach()
  foreach(directory IN LISTS arg_INCLUDE_DIRECTORIES)
    cmake_path(ABSOLUTE_PATH directory NORMALIZE)
    list(APPEND flags "-I${directory}")
  endforeach()
  if(CMAKE_GENERATOR MATCHES "Visual Studio")
    list(PREPEND flags --diagnostics msvc)
  endif()

  # An unchanged port keeps its time. Ninja then spares what depends on it; other tools would run the rule for ever.
  set(touch "")
  if(NOT CMAKE_GENERATOR MATCHES "Ninja")
    set(touch COMMAND "${CMAKE_COMMAND}" -E touch_nocreate "${output}")
  endif()

  # A depfile cannot hold every character that the path to a build directory may have.
  set(port "${output}")
  cmake_path(IS_PREFIX CMAKE_CURRENT_BINARY_DIR "${output}" below)
  if(below)
    cmake_path(RELATIVE_PATH port BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
  endif()

  add_custom_command(
    OUTPUT "${output}"
    COMMAND "${ATOMPORT_EXECUTABLE}" translate "${source}" "--output=${port}" --depfile "${output}.d" ${flags}
    ${touch}
    DEPENDS "${source}"
    DEPFILE "${output}.d"
    COMMENT "Porting ${arg_SOURCE}"
    VERBATIM)
endfunction()
