// Constants: what varies is no constant.

cbuffer C {
    float size;
};
static const float scale = 1 / size;

[numthreads(8, 1, 1)]
void main() {}
