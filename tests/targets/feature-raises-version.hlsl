// Versions and extensions: a feature raises the version.
// atomport: --target es

RWTexture2D<uint> t;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    InterlockedAdd(t[id.xy], 1);
}
