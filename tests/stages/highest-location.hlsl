// HLSL entry points: warns of outputs that DXC takes and GLSL does not.
// atomport: --stage vertex

void main([[vk::location(4094)]] out float c : C) {
    c = 0;
}
