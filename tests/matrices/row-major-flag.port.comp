#version 450

// -Zpr makes row-major whatever has no order from a qualifier or a pragma, a structured buffer's elements too.
// atomport: -Zpr
struct Box_float2x2 { mat2 held; };
layout(std140, binding = 0) uniform Camera {
    mat2 plain;
    layout(row_major) mat2 stated;
    Box_float2x2 boxed;
    layout(row_major) mat2 underPragma;
};
layout(std430, binding = 1) readonly buffer ElementsBlock { mat2 elements[]; };
layout(std430, binding = 2) buffer PickedBlock { float picked[]; };

layout(local_size_x = 1) in;

void main() {
    picked[0] = plain[0][1];
    picked[1] = stated[0][1];
    picked[2] = boxed.held[0][1];
    picked[3] = underPragma[0][1];
    picked[4] = elements[0][0][1];
}
