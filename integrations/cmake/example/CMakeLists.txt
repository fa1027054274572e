cmake_minimum_required(VERSION 3.21)
project(ported_shaders LANGUAGES NONE)

include(../Atomport.cmake)

atomport_translate(SOURCE shaders/count.hlsl OUTPUT ports/count.comp DEFINES LANES=64)
atomport_translate(SOURCE shaders/clear.hlsl OUTPUT ports/clear.comp FLAGS -Werror)
atomport_translate(SOURCE shaders/peak.comp OUTPUT ports/peak.hlsl)

add_custom_target(shaders ALL DEPENDS ports/count.comp ports/clear.comp ports/peak.hlsl)

# The same shaders in one batch, with their header as a file of its own.
atomport_translate_tree(tree ALL
  SOURCES shaders
  DEFINES "LANES=$<IF:$<CONFIG:Debug>,1,64>"
  FLAGS --keep-includes --reflect tree.json)
