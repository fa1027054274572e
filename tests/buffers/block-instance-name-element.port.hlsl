// Names of blocks: a block with an instance name is the element.
struct Bins { uint data; };
RWStructuredBuffer<Bins> bins : register(u0);
struct Total { uint sum; };
RWStructuredBuffer<Total> total : register(u1);

[numthreads(8, 1, 1)]
void main() {
    total[0].sum = bins[3].data;
}
