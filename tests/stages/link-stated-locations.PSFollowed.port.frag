#version 450

layout(location = 3) in float near;
layout(location = 5) in float far;
layout(location = 0) out vec4 outColor;

void main() {
    outColor = vec4(near + far);
}
