// Resource parameters: textures stay parameters.

#version 450

layout(binding = 0) uniform texture2D t;
layout(binding = 1) uniform sampler s;
layout(std430, binding = 2) buffer OBlock { vec4 o[]; };

vec4 tap(texture2D x, sampler y) {
    return textureLod(sampler2D(x, y), vec2(0.0), 0.0);
}

layout(local_size_x = 8) in;

void main() {
    o[0] = tap(t, s);
}
