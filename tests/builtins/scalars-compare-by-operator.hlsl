// GLSL's spellings: scalars compare by operator.

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    bool b = id.x < 4;
}
