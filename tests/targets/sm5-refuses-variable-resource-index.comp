// Shader Models: Shader Model 5 refuses what it lacks.
// atomport: --shader-model 5.0
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B { uint w[]; } b[2];
int i;

void main() {
    b[i].w[0] = 1u;
}
