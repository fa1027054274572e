// A precise system value is computed precisely, in the functions that it calls too.
float slope(float2 uv) {
    return uv.x * uv.y + 0.25;
}

void main(float2 uv : TEXCOORD0, out precise float depth : SV_Depth) {
    depth = slope(uv) * uv.x + uv.y;
}
