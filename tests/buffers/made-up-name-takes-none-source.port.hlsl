// Names of blocks: a made up name takes none of the source's.
struct Stats {
    uint a;
    float b;
};
RWStructuredBuffer<Stats> statsBuffer : register(u0);

[numthreads(8, 1, 1)]
void main() {
    uint stats = statsBuffer[0].a;
}
