// Names of blocks: offsets have their members' names unless one is taken.
RWByteAddressBuffer queue : register(u0); // GLSL block Queue

// The byte offset of each member of Queue.
static const uint count = 0u;
static const uint items = 4u;

[numthreads(8, 1, 1)]
void main() {
    uint n = queue.Load(count);
}
