// Buffers: raw offsets become indices.

RWByteAddressBuffer raw;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    raw.Store(id.x * 16 + 4, raw.Load(id.y));
}
