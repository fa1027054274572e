#version 450

layout(location = 0) in vec3 inView;
layout(location = 0) out vec4 outColor;

void main() {
    outColor = inView.xyzz;
}
