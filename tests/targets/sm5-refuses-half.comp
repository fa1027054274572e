// Shader Models: Shader Model 5 refuses what it lacks.
// atomport: --shader-model 5.0
#version 460
#extension GL_EXT_shader_explicit_arithmetic_types : enable
layout(local_size_x = 8) in;

void main() {
    float16_t h;
}
