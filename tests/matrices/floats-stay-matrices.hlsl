// Matrices that GLSL lacks: floats stay matrices.

[numthreads(8, 1, 1)]
void main() {
    float2x3 m;
}
