#version 450

layout(location = 0) in vec4 corner;
layout(location = 0) out vec2 uv;
layout(location = 1) out vec4 tint;

// Stages in different files of one run link by semantic.
// atomport: link-files.ps.hlsl
void main() {
    gl_Position = corner;
    uv = corner.xy;
    tint = corner;
}
