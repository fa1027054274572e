#version 450

layout(location = 0) out vec4 outColor;

void main() {
    float water = gl_ClipDistance[3];
    outColor = vec4(water);
}
