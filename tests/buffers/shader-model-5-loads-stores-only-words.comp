// Raw accesses: Shader Model 5 loads and stores only words.
// atomport: --shader-model 5.0
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer B {
    bool on;
    vec2 at[];
} b;

void main() {
    b.at[0] = b.at[1];
}
