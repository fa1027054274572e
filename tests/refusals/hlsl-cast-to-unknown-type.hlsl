// A name in parentheses before an operand is meant as a type, and the error says so.
float4 main(float2 uv : TEXCOORD0) : SV_Target {
    float u = (real)uv.x;
    float v = (FLOAT)1;
    return float4(u, v, 0, 1);
}
