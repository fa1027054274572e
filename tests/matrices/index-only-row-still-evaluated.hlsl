// Matrices that GLSL lacks: the index of the only row is still evaluated.

[numthreads(8, 1, 1)]
void main() {
    int i = 0;
    float1x3 m = 1;
    float3 row = m[i++];
}
