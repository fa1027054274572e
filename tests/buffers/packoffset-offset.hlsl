// Buffers: packoffset is an offset.

cbuffer C {
    float a : packoffset(c2.y);
};

[numthreads(8, 1, 1)]
void main() {}
