#version 450

layout(location = 0) out vec4 outColor;

void main() {
    outColor = gl_FragCoord.xyxy;
}
