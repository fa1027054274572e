// Blocks: a header and a tail are raw.
struct Item {
    float key;
    float2 at;
};
RWByteAddressBuffer q : register(u0); // GLSL block Queue

// The byte offset of each member of Queue.
static const uint n = 0u;
static const uint items = 8u;
static const uint ITEM_STRIDE = 16u;
static const uint ITEM_AT_OFFSET = 8u;

void store_q_items_at_y(uint i, float value) {
    q.Store<float>(items + i * ITEM_STRIDE + ITEM_AT_OFFSET + 4u, value);
}

[numthreads(8, 1, 1)]
void main() {
    store_q_items_at_y(q.Load<int>(n), 1.0);
}
