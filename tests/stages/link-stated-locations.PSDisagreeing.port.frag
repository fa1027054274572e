#version 450

layout(location = 4) in float far;
layout(location = 0) out vec4 outColor;

void main() {
    outColor = vec4(far);
}
