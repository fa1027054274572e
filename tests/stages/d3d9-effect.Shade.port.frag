#version 450

// Direct3D 9's semantics are system values, in any case and in structs; the passes name the entry points and their stages.
// atomport: --all-entries
layout(location = 0) in vec2 uv;
layout(location = 1) in vec4 tint;
layout(location = 1) out vec4 glow;
layout(location = 0) out vec4 base;

void main() {
    glow = tint;
    base = uv.xyxy;
    gl_FragDepth = uv.x;
}
