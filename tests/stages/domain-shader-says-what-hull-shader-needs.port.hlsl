// GLSL entry points: a domain shader says what its hull shader needs.

struct DSConstants {
    float tessLevelOuter[4] : SV_TessFactor;
    float tessLevelInner[2] : SV_InsideTessFactor;
};

struct DSInput { float4 position : SV_Position; };

struct DSOutput { float4 position : SV_Position; };

[domain("quad")]
DSOutput main(DSConstants constants, OutputPatch<DSInput, 16> input, float2 tessCoord : SV_DomainLocation) {
    DSOutput output;
    output.position = 0;
    for (int i = 0; i < 16; i++) output.position += input[i].position * float3(tessCoord, 0.0).xyzz;
    return output;
}
