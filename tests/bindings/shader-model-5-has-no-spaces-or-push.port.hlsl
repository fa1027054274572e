// Registers: Shader Model 5 has no spaces or push constants.
// atomport: --shader-model 5.0
cbuffer A : register(b0) { float a; };
cbuffer P : register(b1) { float p; };

[numthreads(8, 1, 1)]
void main() {}
