// Conversions: no cut is needed under a swizzle.

#version 450
#extension GL_EXT_samplerless_texture_functions : require

layout(binding = 0) uniform texture2D t;

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    float g = texelFetch(t, ivec2(id.xy), 0).y;
    uint x = id.xy.x;
}
