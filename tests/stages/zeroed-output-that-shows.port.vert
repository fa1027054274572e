// HLSL entry points: a zero survives only where it can be seen.
// atomport: --stage vertex

#version 450

layout(location = 0) out float a;
layout(location = 1) out float b;
layout(location = 0) in float x;

void main() {
    a = 0.0;
    b = 0.0;
    gl_Position = vec4(x);
    a += x;
    if (x > 0.0) return;
    b = x;
}
