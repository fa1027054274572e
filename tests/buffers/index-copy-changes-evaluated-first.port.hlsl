// Stored values: an index that the copy changes is evaluated first.
struct N {
    int next;
    float w;
};
RWByteAddressBuffer b : register(u0); // GLSL block B

// The byte offset of each member of B.
static const uint n = 0u;
static const uint nodes = 4u;
static const uint N_STRIDE = 8u;
static const uint N_NEXT_OFFSET = 0u;
static const uint N_W_OFFSET = 4u;

[numthreads(8, 1, 1)]
void main() {
    N node = { 0, 0.0 };
    int index = node.next;
    node.next = b.Load<int>(nodes + index * N_STRIDE + N_NEXT_OFFSET);
    node.w = b.Load<float>(nodes + index * N_STRIDE + N_W_OFFSET);
}
