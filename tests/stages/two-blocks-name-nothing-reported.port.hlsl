// Names of interface blocks: two blocks name nothing and are reported.

struct PSInput {
    float4 position : SV_Position;
    float x : TEXCOORD0;
    float y : TEXCOORD1;
};

float main(PSInput input) : SV_Depth {
    float fragDepth = 0.0;
    return fragDepth;
}
