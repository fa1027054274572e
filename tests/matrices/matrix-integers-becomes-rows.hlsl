// Matrices that GLSL lacks: a matrix of integers becomes rows.

[numthreads(8, 1, 1)]
void main() {
    int2x3 m;
    m[1][2] = 4;
}
