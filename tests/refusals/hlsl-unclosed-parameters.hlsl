// A missing parenthesis is reported where it is missing, and a function's body is not taken for an effect's state block.
float4 main(float2 uv : TEXCOORD0 {
    return uv.xyxy;
}
