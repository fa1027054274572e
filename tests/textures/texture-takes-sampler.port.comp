// Combined samplers: a texture takes its sampler.
// atomport: --target opengl

#version 430

layout(binding = 0) uniform sampler2D t;
layout(std430, binding = 2) buffer OBlock { vec4 o[]; };

layout(local_size_x = 8) in;

void main() {
    vec2 p = vec2(0.0);
    o[0] = textureLod(t, p, 0.0);
}
