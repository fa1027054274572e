// HLSL entry points: a zero survives only where it can be seen.
// atomport: --stage vertex

#version 450

layout(location = 0) out float a;

void main() {
    a = 0.0;
    gl_Position = vec4(1.0);
}
