// GetDimensions: a stride that is read stays.

RWStructuredBuffer<uint> b;

[numthreads(8, 1, 1)]
void main() {
    uint n, stride;
    b.GetDimensions(n, stride);
    b[0] = stride;
}
