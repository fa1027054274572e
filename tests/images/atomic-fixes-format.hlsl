// Image formats: an atomic fixes the format.

RWTexture2D<int> t;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    InterlockedAdd(t[id.xy], 1);
}
