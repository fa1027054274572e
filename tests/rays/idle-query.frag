// DXIL's validator rejects a static query in a shader that uses none.
#version 460
#extension GL_EXT_ray_query : require

rayQueryEXT shadow;
layout(location = 0) out vec4 color;

void main() { color = vec4(1.0); }
