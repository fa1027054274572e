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

int load_b_nodes_next(uint i) {
    return b.Load<int>(nodes + i * N_STRIDE + N_NEXT_OFFSET);
}

float load_b_nodes_w(uint i) {
    return b.Load<float>(nodes + i * N_STRIDE + N_W_OFFSET);
}

[numthreads(8, 1, 1)]
void main() {
    N node = { 0, 0.0 };
    int index = node.next;
    node.next = load_b_nodes_next(index);
    node.w = load_b_nodes_w(index);
}
