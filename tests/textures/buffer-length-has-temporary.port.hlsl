// Size queries: any other use of a size has a temporary.
RWStructuredBuffer<uint> w : register(u0); // GLSL block B

[numthreads(8, 1, 1)]
void main() {
    uint wCount;
    uint stride;
    w.GetDimensions(wCount, stride);
    int n = wCount;
}
