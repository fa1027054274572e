// Shader Models: sixteen bit types need their flag.

[numthreads(8, 1, 1)]
void main() {
    float16_t h;
}
