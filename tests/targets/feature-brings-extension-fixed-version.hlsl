// Versions and extensions: a feature brings its extension to a fixed version.
// atomport: --target es --glsl-version 310

RWTexture2D<uint> t;

[numthreads(8, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
    InterlockedAdd(t[id.xy], 1);
}
