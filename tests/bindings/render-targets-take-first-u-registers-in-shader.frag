// Registers: render targets take the first u registers in Shader Model 5.
// atomport: --shader-model 5.0
#version 460
layout(location = 1) out vec4 c;
layout(binding = 0) buffer B { uint w[]; };

void main() {
    c = vec4(w[0]);
}
