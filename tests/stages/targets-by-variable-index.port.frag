#version 310 es
precision highp float;
precision highp int;

layout(location = 0) in vec4 color;
layout(location = 0) out vec4 layers[2];
vec4 layersValue[2];

// OpenGL ES indexes render targets only by constants.
// atomport: --target es
void main() {
    for (int i = 0; i < 2; i++) layersValue[i] = color * float(i);
    if (color.a > 0.0) {
        layers = layersValue;
        return;
    }
    layersValue[0] = vec4(1.0);
    layers = layersValue;
}
