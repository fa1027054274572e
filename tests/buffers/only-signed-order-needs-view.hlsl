// Buffers: only signed order needs a view.

RWByteAddressBuffer raw;

[numthreads(8, 1, 1)]
void main() {
    int v = -1;
    raw.InterlockedMin(4, v);
    raw.InterlockedAdd(8, v);
}
