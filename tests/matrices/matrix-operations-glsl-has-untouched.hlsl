// Operations on matrices: matrix operations that GLSL has are untouched.

cbuffer C {
    float2x2 m;
};

[numthreads(8, 1, 1)]
void main() {
    float2x2 r = -m + transpose(m) * 2;
}
