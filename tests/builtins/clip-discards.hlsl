// Built-ins that GLSL lacks: clip discards.
// atomport: --stage fragment

void main(float4 p : SV_Position) {
    clip(p.xy);
}
