// A stage that reads only a later distance finds it where the stage before has put it.
// atomport: --all-entries
float4 VSMain(float4 corner : POSITION, out float3 walls : SV_ClipDistance0, out float water : SV_ClipDistance1) : SV_Position {
    walls = corner.xyz;
    water = corner.w;
    return corner;
}

float4 PSMain(float water : SV_ClipDistance1) : SV_Target {
    return water;
}
