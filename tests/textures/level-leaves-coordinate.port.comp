// Lookups: the level leaves the coordinate.

#version 450
#extension GL_EXT_samplerless_texture_functions : require

layout(binding = 0) uniform texture2D t;
layout(binding = 1) uniform sampler s;
layout(std430, binding = 2) buffer OBlock { vec4 o[]; };

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    o[0] = texelFetch(t, ivec2(id.xy), 2);
}
