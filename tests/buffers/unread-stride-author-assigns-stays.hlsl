// GetDimensions: an unread stride that the author assigns stays.

RWStructuredBuffer<uint> b;

[numthreads(8, 1, 1)]
void main() {
    uint stride;
    stride = 4;
}
