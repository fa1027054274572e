// Names of interface blocks: a block names the struct and its variable.
static uint n;
// From the rasteriser.
struct Surface {
    float4 position : SV_Position;
    float z : TEXCOORD0;
};

float main(Surface surface) : SV_Depth {
    float fragDepth = surface.z;
    return fragDepth;
}
