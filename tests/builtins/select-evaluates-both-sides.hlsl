// Built-ins that GLSL lacks: select evaluates both sides.

RWStructuredBuffer<uint> u;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    uint i = 0;
    u[0] = select(id.x > 0, i++, 7);
}
