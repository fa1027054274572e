// A typed buffer or texture of bool has unsigned texels: any but 0 is true, and true is stored as 1.
Buffer<bool> wanted : register(t0);
Buffer<bool2> edges : register(t1);
[[vk::image_format("r32ui")]] RWBuffer<bool> seen : register(u2);
RWStructuredBuffer<uint> counts : register(u3);

bool isSet(Buffer<bool> flags, uint i) { return flags.Load(i); }

[numthreads(4, 1, 1)]
void main(uint i : SV_GroupIndex) {
    seen[i] = wanted[i] && !seen[i];
    counts[i] = isSet(wanted, i) + edges[i].y;
    seen[i + 4] = i;
}
