#version 450

layout(location = 1) in vec4 tint;
layout(location = 0) out vec4 outColor;

void main() {
    float side = gl_FrontFacing ? 1.0 : -1.0;
    outColor = tint * side + gl_FragCoord.xyxy;
}
