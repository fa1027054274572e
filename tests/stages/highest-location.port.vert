// HLSL entry points: warns of outputs that DXC takes and GLSL does not.
// atomport: --stage vertex

#version 450

layout(location = 4094) out float c;

void main() {
    c = 0.0;
}
