// HLSL entry points: warns of outputs that DXC takes and GLSL does not.
// atomport: --stage fragment
// compiler: rejects

double main() : SV_Target {
    return 0;
}
