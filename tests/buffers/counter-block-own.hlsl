// Buffers: a counter is a block of its own.

AppendStructuredBuffer<uint> list[2];

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    list[id.x].Append(3);
}
