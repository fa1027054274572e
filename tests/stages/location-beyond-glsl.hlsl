// HLSL entry points: warns of outputs that DXC takes and GLSL does not.
// atomport: --stage vertex
// compiler: rejects

void main([[vk::location(4095)]] out float c : C) {
    c = 0;
}
