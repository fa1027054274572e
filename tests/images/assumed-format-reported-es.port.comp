#version 310 es
precision highp float;
precision highp int;

// Image formats: an assumed format is reported for ES.
// atomport: --target es

layout(rgba32f, binding = 0) writeonly uniform highp image2D t;

layout(local_size_x = 8) in;

void main() {
    uvec3 id = gl_GlobalInvocationID;
    imageStore(t, ivec2(id.xy), vec4(1.0));
}
