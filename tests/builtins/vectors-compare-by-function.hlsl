// GLSL's spellings: vectors compare by function.

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    bool3 b = !(id < 4);
}
