// GLSL entry points: a commented output gets a field to stand by.
#version 460
layout(location = 0) out vec4 outColor; // premultiplied

void main() {
    outColor = vec4(1);
}
