// Two attributes at one location would have the same semantic.
#version 450
layout(location = 0) in vec4 corner;
layout(location = 0) in vec2 flatCorner;

void main() {
    gl_Position = corner;
}
