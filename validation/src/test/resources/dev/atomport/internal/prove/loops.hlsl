RWStructuredBuffer<uint> data : register(u0);
cbuffer Settings : register(b1) { uint count; uint wanted; };

uint find() {
    for (uint i = 0; i < count; i++) {
        if (data[i] == wanted) return i;
    }
    return count;
}

[numthreads(32, 1, 1)]
void main(uint lane : SV_GroupIndex) {
    uint sum = 0, previous = 0;
    uint recent[4] = {0, 0, 0, 0};
    for (uint i = 0; i < count; i++) {
        if (i == lane) continue;
        for (uint k = 0; k < i; k++) sum += data[k] ^ previous;
        previous = sum;
        recent[i & 3] = sum;
    }
    uint total = WaveActiveSum(sum);
    if (lane < 4) data[100 + lane] = total + find() + recent[wanted];
}

// unproved: uint n = 0u; => uint n = 1u;
// unproved: n < count => n <= count
// unproved: n != lane => true
// unproved: last = sum; => last = n;
// unproved: ^ last => ^ sum
// unproved: j += 1u => j += 2u
// unproved: ring[n % 4u] => ring[n % 3u]
// unproved: at += 1u; => at += 1u; if (at == 1000000u) break;
// unproved: total + first() => subgroupAdd(sum) + first()
// unproved: uint total => while (wanted == 7u) {} uint total
