// GetDimensions: an unread stride goes.

RWStructuredBuffer<uint> b;

[numthreads(8, 1, 1)]
void main() {
    uint n, stride;
    b.GetDimensions(n, stride);
    b[0] = n;
}
