#version 450

// An array that shares its last register is split at TAPS. One of whole registers serves any number of LIGHTS.
#define TAPS 3
#define LIGHTS 4

layout(std140, binding = 0) uniform Blur { float weights[2]; float weights_last; float gain; };
layout(std140, binding = 1) uniform Scene { vec4 lights[LIGHTS]; vec4 ambient; };
layout(location = 0) flat in uint i;
layout(location = 0) out vec4 outColor;

void main() {
    outColor = lights[i] * (i == 2u ? weights_last : weights[i]) * gain + ambient;
}
