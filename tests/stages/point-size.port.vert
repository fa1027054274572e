// HLSL entry points: depth coverage and point size are built ins.
// atomport: --stage vertex

#version 450

void main() {
    gl_PointSize = 2.0;
    gl_Position = vec4(0.0);
}
