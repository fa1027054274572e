RWStructuredBuffer<int> results : register(u0);
ByteAddressBuffer words : register(t1);
RWStructuredBuffer<float> reals : register(u2);

int classify(int x, int limit) {
    if (x < 0) return -1;
    if (x > limit && limit != 0) return 2;
    return x * 4 + 4;
}

[numthreads(8, 1, 1)]
void main(uint i : SV_GroupIndex, uint3 id : SV_DispatchThreadID) {
    int2 pair = words.Load2(id.x * 8);
    results[i] = classify(pair.x, pair.y);
    results[8 + i] = (pair.x >> 2) + (1 << i) + (1 << pair.y);
    int old = results[pair.x];
    results[pair.y] = 0;
    results[16 + i] = old;
    reals[i] = reals[i] * 3.0 + (reals[i + 8] + 1.0);
}

// proved: (x + 1) << 2 => 4 * x + 4
// unproved: (x + 1) << 2 => x << 2
// unproved: limit < x => limit <= x
// unproved: a >> 2 => int(uint(a) >> 2)
// unproved: (b & 31) => b
// unproved: words[2u * at] => words[2u * at + 0x40000000u]
// unproved: words[2u * at + 1u] => words[2u * at + 2u]
// unproved: results[lane + 16u] = old => results[lane + 16u] = results[a]
// unproved: (1.0 + reals[lane + 8u]) + 3.0 * reals[lane] => 1.0 + (reals[lane + 8u] + 3.0 * reals[lane])
// unproved: int kind = -1 => int kind
// unproved: results[b] = 0 => int u, v; results[b] = u - v
// unproved: binding = 1 => binding = 3
// unproved: float reals[] => mediump float reals[]
// differs: local_size_x = 8 => local_size_x = 16
