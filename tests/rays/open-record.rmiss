// An open array fills the largest record. From Shader Model 6.7 on, a payload says that every stage uses every field.
// atomport: --shader-model 6.7
#version 460
#extension GL_EXT_ray_tracing : require

layout(shaderRecordEXT, std430) buffer Sky { vec4 scale; vec4 bands[]; } sky;
layout(location = 0) rayPayloadInEXT vec4 color;

void main() { color = sky.scale * sky.bands[gl_LaunchIDEXT.y]; }
