#version 310 es
#extension GL_OES_shader_image_atomic : require
precision highp float;
precision highp int;

// Versions and extensions: a feature brings its extension to a fixed version.
// atomport: --target es --glsl-version 310

layout(r32ui, binding = 0) uniform highp uimage2D t;

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    imageAtomicAdd(t, ivec2(id.xy), 1u);
}
