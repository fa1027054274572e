// Shader Models: Shader Model 5 refuses nothing that is unreached.
// atomport: --shader-model 5.0

[numthreads(8, 1, 1)]
void main() {
    double d = 1.0l;
}
