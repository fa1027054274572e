// Names of interface blocks: a block without an instance names the struct.
struct Surface {
    float4 position : SV_Position;
    float z : TEXCOORD0;
};

float main(Surface input) : SV_Depth {
    float fragDepth = 0.0;
    return fragDepth;
}
