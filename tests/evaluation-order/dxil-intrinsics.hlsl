// Intrinsics and the methods of resources are calls too. Operators, constructors and lists go from left to right.
RWStructuredBuffer<uint> results : register(u0);
RWByteAddressBuffer words : register(u1);
groupshared uint cells[4];

static uint ticket = 0;
uint take() { return ++ticket; }

[numthreads(1, 1, 1)]
void main() {
    results[0] = mad(take(), 10, take());
    ticket = 0;
    results[1] = select(true, take(), take());
    ticket = 0;
    results[2] = mul(take() + 10, uint2(take(), 0)).x;
    ticket = 0;
    words.Store(take() * 4, take());
    results[3] = words.Load(8);

    ticket = 0;
    cells[2] = 0;
    InterlockedAdd(cells[take()], take());
    results[4] = cells[2];
    ticket = 0;
    cells[3] = 3;
    InterlockedCompareExchange(cells[take() - 1], take(), take(), results[take() + 4]);
    results[6] = cells[3];

    ticket = 0;
    results[7] = take() * 10 + take();
    ticket = 0;
    results[8] = dot(uint2(take(), take()), uint2(10, 1));
    ticket = 0;
    uint list[2] = {take(), take()};
    results[9] = list[0] * 10 + list[1];
}
