#version 320 es
precision highp float;
precision highp int;

// Versions and extensions: a feature raises the version.
// atomport: --target es

layout(r32ui, binding = 0) uniform highp uimage2D t;

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    imageAtomicAdd(t, ivec2(id.xy), 1u);
}
