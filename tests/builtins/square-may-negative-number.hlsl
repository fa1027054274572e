// Built-ins that GLSL lacks: a square may be of a negative number.

cbuffer C {
    float x;
};

[numthreads(8, 1, 1)]
void main() {
    float a = pow(x, 2);
    float b = pow(abs(x), 2);
}
