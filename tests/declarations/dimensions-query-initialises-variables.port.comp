// Results and their variables: a dimensions query initialises its variables.

#version 450
#extension GL_EXT_samplerless_texture_functions : require

layout(std430, binding = 0) buffer UBlock { uint u[]; };
layout(binding = 1) uniform texture2D t;

layout(local_size_x = 8) in;

void main() {
    uint levels = textureQueryLevels(t);
    u[0] = levels;
}
