#include "expect.hlsli"

RWByteAddressBuffer raw : register(u1);
struct Item { float2 position; uint tag; };
struct Holder { RWByteAddressBuffer target; uint get(uint at) { return target.Load(at); } };

[numthreads(1, 1, 1)]
void main() {
    uint at = ZERO;
    raw.Store4(0, uint4(5, 5, 5, 5) - 10);
    raw.InterlockedMin(0, 3);
    raw.InterlockedMin(4, -9);
    raw.InterlockedMin(8, (int)3);
    EXPECT(raw.Load(0), 3);
    EXPECT(raw.Load(4), -9);
    EXPECT(raw.Load(8), -5);
    raw.Store(16, 1.5);
    EXPECT(raw.Load<float>(16) * 2, 3);
    Item item = { 1, 2, 3 };
    raw.Store(32, item);
    EXPECT(raw.Load<Item>(32).position.y + raw.Load3(32).z, 5);
    Holder holder = { raw };
    EXPECT(holder.get(40), 3);
    uint bytes, count, stride;
    raw.GetDimensions(bytes);
    record.GetDimensions(count, stride);
    EXPECT(bytes + count + stride, 4096 + 1024 + 4);
}
