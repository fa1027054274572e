// Helpers: Shader Model 5 has no select.
// atomport: --shader-model 5.0
#version 460
layout(local_size_x = 8) in;
vec2 v;
ivec2 e;

void main() {
    v = frexp(v, e);
}
