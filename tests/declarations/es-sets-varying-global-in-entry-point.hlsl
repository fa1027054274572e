// Constants: ES sets a varying global in the entry point.
// atomport: --target es

cbuffer C {
    float size;
};
static const float scale = 1 / size;

[numthreads(8, 1, 1)]
void main() {
    const float twice = scale * 2;
}
