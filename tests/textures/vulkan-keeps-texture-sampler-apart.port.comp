// Combined samplers: Vulkan keeps texture and sampler apart.

#version 450

layout(binding = 0) uniform texture2D t;
layout(binding = 1) uniform sampler s;
layout(std430, binding = 2) buffer OBlock { vec4 o[]; };

layout(local_size_x = 8) in;

void main() {
    o[0] = textureLod(sampler2D(t, s), vec2(0.0), 0.0);
}
