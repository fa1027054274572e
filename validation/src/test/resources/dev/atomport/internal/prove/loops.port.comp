#version 450
#extension GL_KHR_shader_subgroup_arithmetic : require
layout(local_size_x = 32) in;
layout(binding = 0) buffer Data { uint data[]; };
layout(binding = 1) uniform Settings { uint count; uint wanted; };

uint first() {
    uint at = 0u;
    while (at < count) {
        if (wanted == data[at]) return at;
        at += 1u;
    }
    return count;
}

void accumulate(inout uint sum, inout uint last, uint end) {
    for (uint j = 0u; j < end; j += 1u) {
        uint term = data[j] ^ last;
        sum = term + sum;
        last = last;
    }
}

void main() {
    uint lane = gl_LocalInvocationIndex;
    uint ring[4] = uint[](0u, 0u, 0u, 0u);
    uint last = 0u, sum = 0u;
    uint n = 0u;
    while (n < count) {
        if (n != lane) {
            accumulate(sum, last, n);
            ring[n % 4u] = sum;
            last = sum;
        }
        ++n;
    }
    uint total = subgroupAdd(sum);
    if (lane >= 4u) return;
    data[lane + 100u] = total + first() + ring[wanted];
}
