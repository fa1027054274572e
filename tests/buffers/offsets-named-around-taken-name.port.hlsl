// Names of blocks: offsets have their members' names unless one is taken.
RWByteAddressBuffer queue : register(u0); // GLSL block Queue
static const uint QUEUE_COUNT_OFFSET = 0u;
static const uint QUEUE_ITEMS_OFFSET = 4u;

[numthreads(8, 1, 1)]
void main() {
    uint count = queue.Load(QUEUE_COUNT_OFFSET);
}
