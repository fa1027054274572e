#version 450

layout(location = 0) in vec4 corner;
layout(location = 0) out vec4 outPosition;

void main() {
    outPosition = corner;
}
