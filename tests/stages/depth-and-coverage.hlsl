// HLSL entry points: depth coverage and point size are built ins.
// atomport: --stage fragment

void main(uint c : SV_Coverage, out uint m : SV_Coverage, out float d : SV_DepthLessEqual) {
    m = c;
    d = 1;
}
