// Lookups: an array compares on its first level without gradients.

#version 450

layout(binding = 0) uniform texture2DArray t;
layout(binding = 1) uniform samplerShadow s;

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    vec3 p = id;
    float lit = textureGrad(sampler2DArrayShadow(t, s), vec4(p, 1), vec2(0.0), vec2(0.0));
}
