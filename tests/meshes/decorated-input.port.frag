#version 450
#extension GL_EXT_mesh_shader : require

// SPIR-V's PerPrimitiveEXT on a pixel shader's input is GLSL's perprimitiveEXT.
layout(location = 0) in vec2 uv;
layout(location = 1) flat perprimitiveEXT in vec3 tint;
layout(location = 0) out vec4 outColor;

void main() { outColor = vec4(tint, uv.x); }
