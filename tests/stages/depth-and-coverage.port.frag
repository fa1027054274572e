// HLSL entry points: depth coverage and point size are built ins.
// atomport: --stage fragment

#version 450

layout(depth_less) out float gl_FragDepth;

void main() {
    uint c = uint(gl_SampleMaskIn[0]);
    gl_SampleMask[0] = int(c);
    gl_FragDepth = 1.0;
}
