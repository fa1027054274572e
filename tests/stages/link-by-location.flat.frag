#version 450
layout(location = 1) flat in float haze;
layout(location = 0) out vec4 color;

void main() {
    color = vec4(haze);
}
