// Names of interface blocks: a lone struct names the variable.
struct S { float z; };
struct PSInput {
    float4 position : SV_Position;
    float z : TEXCOORD0;
};

float main(PSInput IN) : SV_Depth {
    float fragDepth = 0.0;
    return fragDepth;
}
