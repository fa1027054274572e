// Matrices that GLSL lacks: one row is a vector.

[numthreads(8, 1, 1)]
void main() {
    float1x3 m = float1x3(1, 2, 3);
    float x = m[0][2];
}
