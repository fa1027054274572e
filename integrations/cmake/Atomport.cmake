# Ports shaders as part of a build. Needs CMake 3.21; docs/pipelines.md has the details.
#
# atomport_translate(SOURCE <file> OUTPUT <file> [STAGE <stage>] [ENTRY <name>] [<option>...])
#
#   Adds a rule that ports one shader. List OUTPUT among a target's sources or dependencies.
#
# atomport_translate_tree(<target> [ALL] [SOURCES <file or directory>...] [OUTPUT_DIRECTORY <dir>] [<option>...])
#
#   Adds a target that ports all the shaders in one batch.
#
# The options are CONFIG <file>, DEFINES <NAME[=VALUE]>..., INCLUDE_DIRECTORIES <dir>..., FLAGS <flag>... and
# BYPRODUCTS <file>.... Inputs start from the current source directory; outputs, and paths in FLAGS, from the current
# binary directory.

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
  cmake_parse_arguments(PARSE_ARGV 0 arg
    "" "SOURCE;OUTPUT;STAGE;ENTRY;CONFIG" "DEFINES;INCLUDE_DIRECTORIES;FLAGS;BYPRODUCTS")
  if(DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "atomport_translate: unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  endif()
  if(NOT arg_SOURCE OR NOT arg_OUTPUT)
    message(FATAL_ERROR "atomport_translate needs SOURCE and OUTPUT")
  endif()
  _atomport_input(source "${arg_SOURCE}")
  _atomport_output(port "${arg_OUTPUT}")
  _atomport_options(flags byproducts)
  if(arg_STAGE)
    list(APPEND flags --stage "${arg_STAGE}")
  endif()
  if(arg_ENTRY)
    list(APPEND flags -E "${arg_ENTRY}")
  endif()
  if("--source-map" IN_LIST flags AND NOT "--check" IN_LIST flags)
    list(APPEND byproducts "${port}.map")
  endif()
  _atomport_depfile(flags "${port}" ${byproducts})

  # An unchanged port keeps its time, and Ninja then spares what depends on it. Other tools would run the rule for ever,
  # and a port must not be older than the kept headers that its depfile lists.
  set(touch "")
  if(NOT CMAKE_GENERATOR MATCHES "Ninja" OR "--keep-includes" IN_LIST flags)
    set(touch COMMAND "${CMAKE_COMMAND}" -E touch_nocreate "${port}")
  endif()

  cmake_path(ABSOLUTE_PATH port BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}" OUTPUT_VARIABLE output)
  add_custom_command(
    OUTPUT "${output}"
    BYPRODUCTS ${byproducts}
    COMMAND "${ATOMPORT_EXECUTABLE}" translate "${source}" "--output=${port}" ${flags}
    ${touch}
    DEPENDS "${source}"
    DEPFILE "${output}.d"
    COMMENT "Porting ${arg_SOURCE}"
    COMMAND_EXPAND_LISTS VERBATIM)
endfunction()

function(atomport_translate_tree target)
  cmake_parse_arguments(PARSE_ARGV 1 arg
    "ALL" "OUTPUT_DIRECTORY;CONFIG" "SOURCES;DEFINES;INCLUDE_DIRECTORIES;FLAGS;BYPRODUCTS")
  if(DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "atomport_translate_tree: unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  endif()
  if(NOT arg_SOURCES AND NOT arg_CONFIG)
    message(FATAL_ERROR "atomport_translate_tree needs SOURCES, or a CONFIG that names the inputs")
  endif()
  _atomport_options(flags byproducts)
  set(stamp "${target}.stamp")
  get_property(several GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
  if(several)
    set(stamp "${target}-$<CONFIG>.stamp")
  endif()
  _atomport_depfile(flags "${stamp}" ${byproducts})

  # An argument file holds any number of sources. CMake touches it only when they change.
  set(lines "")
  foreach(source IN LISTS arg_SOURCES)
    _atomport_input(source "${source}")
    string(APPEND lines "$<JOIN:$<1:${source}>,\n>\n")
  endforeach()
  set(sources "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${stamp}.sources")
  file(GENERATE OUTPUT "${sources}" CONTENT "${lines}")

  set(directory "${target}-ports")
  if(arg_OUTPUT_DIRECTORY)
    set(directory "${arg_OUTPUT_DIRECTORY}")
  endif()
  # For Make, CMake adds each depfile to those before it, so that a deleted shader would be missed for ever.
  set(forget "")
  if(CMAKE_GENERATOR MATCHES "Make")
    set(forget COMMAND "${CMAKE_COMMAND}" -E rm -f "CMakeFiles/${target}.dir/compiler_depend.internal")
  endif()
  add_custom_command(
    OUTPUT "${stamp}"
    BYPRODUCTS ${byproducts}
    COMMAND "${ATOMPORT_EXECUTABLE}" translate "@${sources}" "--output=${directory}/" ${flags}
    COMMAND "${CMAKE_COMMAND}" -E touch "${stamp}"
    ${forget}
    DEPENDS "${sources}"
    DEPFILE "${CMAKE_CURRENT_BINARY_DIR}/${stamp}.d"
    COMMENT "Porting the shaders of ${target}"
    COMMAND_EXPAND_LISTS VERBATIM)

  set(all "")
  if(arg_ALL)
    set(all ALL)
  endif()
  add_custom_target(${target} ${all} DEPENDS "${CMAKE_CURRENT_BINARY_DIR}/${stamp}")
  # A directory of the caller's choice may hold other files.
  if(NOT arg_OUTPUT_DIRECTORY)
    set_property(TARGET ${target} PROPERTY ADDITIONAL_CLEAN_FILES "${CMAKE_CURRENT_BINARY_DIR}/${directory}")
  endif()
endfunction()

# As in CMake's own commands, a path that begins with a generator expression must come out absolute.
function(_atomport_input result path)
  if(NOT path MATCHES "^\\$<")
    cmake_path(ABSOLUTE_PATH path)
  endif()
  if(NOT path MATCHES "\\$<")
    cmake_path(NORMAL_PATH path)
  endif()
  set(${result} "${path}" PARENT_SCOPE)
endfunction()

# Relative where it can be, since a depfile cannot hold every character that the path to a build directory may have.
function(_atomport_output result path)
  cmake_path(ABSOLUTE_PATH path BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}" NORMALIZE)
  cmake_path(IS_PREFIX CMAKE_CURRENT_BINARY_DIR "${path}" below)
  if(below)
    cmake_path(RELATIVE_PATH path BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
  endif()
  set(${result} "${path}" PARENT_SCOPE)
endfunction()

# Appends the flag with its value. A generator expression may give any number of values, or none.
function(_atomport_append result flag value)
  if(value MATCHES "\\$<")
    string(REPLACE ";" "$<SEMICOLON>" value "$<1:${value}>")
    set(word "$<$<NOT:$<STREQUAL:$<JOIN:${value},>,>>:${flag}$<JOIN:${value},$<SEMICOLON>${flag}>>")
  else()
    set(word "${flag}${value}")
  endif()
  set(${result} ${${result}} "${word}" PARENT_SCOPE)
endfunction()

# The flags for the caller's options, and the files beside the ports that they are known to write.
function(_atomport_options flags_result byproducts_result)
  set(flags ${arg_FLAGS})
  if(CMAKE_GENERATOR MATCHES "Visual Studio")
    list(PREPEND flags --diagnostics msvc)
  endif()
  if(arg_CONFIG)
    _atomport_input(config "${arg_CONFIG}")
    list(APPEND flags "--config=${config}")
  endif()
  foreach(define IN LISTS arg_DEFINES)
    _atomport_append(flags -D "${define}")
  endforeach()
  foreach(directory IN LISTS arg_INCLUDE_DIRECTORIES)
    _atomport_input(directory "${directory}")
    _atomport_append(flags -I "${directory}")
  endforeach()

  set(files ${arg_BYPRODUCTS})
  string(REGEX REPLACE ";--(reflect|report|diagnostics-file)[=;]" ";--writes=" named ";${flags}")
  list(FILTER named INCLUDE REGEX "^--writes=")
  list(TRANSFORM named REPLACE "^--writes=" "")
  if(NOT "--check" IN_LIST flags)
    list(APPEND files ${named})
  endif()
  set(byproducts "")
  foreach(file IN LISTS files)
    _atomport_output(file "${file}")
    list(APPEND byproducts "${file}")
  endforeach()
  list(REMOVE_DUPLICATES byproducts)
  set(${flags_result} "${flags}" PARENT_SCOPE)
  set(${byproducts_result} "${byproducts}" PARENT_SCOPE)
endfunction()

# The depfile lists the ports too, so that a deleted one is made again. Ninja sees to by-products itself, and would find
# a cycle if they were listed.
function(_atomport_depfile result output)
  set(words "--depfile=${output}.d" --depfile-outputs "-MT=${output}")
  if(CMAKE_GENERATOR MATCHES "Ninja")
    list(TRANSFORM ARGN PREPEND -MT= OUTPUT_VARIABLE targets)
    list(APPEND words ${targets})
  endif()
  set(${result} ${${result}} ${words} PARENT_SCOPE)
endfunction()
