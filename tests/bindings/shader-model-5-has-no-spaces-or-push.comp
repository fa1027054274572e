// Registers: Shader Model 5 has no spaces or push constants.
// atomport: --shader-model 5.0
#version 460
layout(local_size_x = 8) in;
layout(set = 1, binding = 0) uniform A { float a; };
layout(push_constant) uniform P { float p; };

void main() {}
