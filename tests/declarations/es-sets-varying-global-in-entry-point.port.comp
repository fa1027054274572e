#version 310 es
precision highp float;
precision highp int;

// Constants: ES sets a varying global in the entry point.
// atomport: --target es

layout(std140, binding = 0) uniform C {
    float size;
};
float scale;

layout(local_size_x = 8) in;

void main() {
    scale = 1.0 / size;
    float twice = scale * 2.0;
}
