// Lookups: a harmless call stays in place.

#version 450

layout(binding = 0) uniform texture2D t;
layout(binding = 1) uniform sampler s;
layout(std430, binding = 2) buffer OBlock { vec4 o[]; };

vec2 warp(vec2 p) {
    return p * 2.0;
}

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    float l = id.z;
    o[0] = textureLodOffset(sampler2D(t, s), warp(id.xy), l, ivec2(1, 0));
}
