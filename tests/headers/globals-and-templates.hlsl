// A kept header has its part of the loose constants, its struct of varyings, its template's instance and its branch for C++.
// atomport: --keep-includes
#include "lens.hlsli"

float exposure;

float4 main(Lit lit) : SV_Target {
    cut(lit.normal.z);
    return float4(halfway(lit.normal, (float3)1), exposure);
}
