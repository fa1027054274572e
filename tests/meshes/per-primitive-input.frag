// A fragment shader's input that belongs to the primitive keeps its decoration for Vulkan.
#version 460
#extension GL_EXT_mesh_shader : require

layout(location = 0) in vec2 uv;
layout(location = 1) perprimitiveEXT in vec3 tint;
layout(location = 0) out vec4 colour;

void main() { colour = vec4(tint, uv.x); }
