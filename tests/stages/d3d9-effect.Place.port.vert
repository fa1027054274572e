#version 450

// Direct3D 9's semantics are system values, in any case and in structs; the passes name the entry points and their stages.
// atomport: --all-entries
layout(location = 0) out vec2 uv;
layout(location = 1) out vec4 tint;
layout(location = 0) in vec4 at;

void main() {
    gl_Position = at;
    gl_PointSize = 2.0;
    uv = at.xy;
    tint = at.wzyx;
}
