// HLSL entry points: warns of outputs that DXC takes and GLSL does not.
// atomport: --stage fragment
// compiler: rejects

#version 450

layout(location = 0) out double outColor;

void main() {
    outColor = 0.0lf;
}
