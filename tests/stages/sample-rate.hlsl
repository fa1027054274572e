// What makes Direct3D run a shader for each sample does so in the port, even if it is never read.
// atomport: --all-entries
struct Unread {
    sample float2 uv : TEXCOORD0;
    uint index : SV_SampleIndex;
};

float4 atSample(sample float4 position : SV_Position) : SV_Target {
    return position.xyxy;
}

float4 atCentre(float4 position : SV_Position, uint index : SV_SampleIndex) : SV_Target {
    return float4(position.xy, position.z, index);
}

float4 unread(Unread input) : SV_Target {
    return 1;
}

float4 readInput(sample float2 uv : TEXCOORD0, uint coverage : SV_Coverage) : SV_Target {
    return float4(uv, coverage, 1);
}

float4 atCentroid(centroid float4 position : SV_Position) : SV_Target {
    return position.xyxy;
}
