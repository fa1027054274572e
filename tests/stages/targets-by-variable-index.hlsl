// OpenGL ES indexes render targets only by constants.
// atomport: --target es
void main(float4 color : COLOR, out float4 layers[2] : SV_Target) {
    for (int i = 0; i < 2; i++) layers[i] = color * i;
    if (color.a > 0) return;
    layers[0] = 1;
}
