// More than four distances of one kind take two fields if the other kind needs room, and a varying index chooses between them.

struct GSInput {
    float4 position : SV_Position;
    float clipDistance : SV_ClipDistance;
    float4 cullDistance : SV_CullDistance;
    float3 cullDistance1 : SV_CullDistance1;
};

struct GSOutput {
    float4 position : SV_Position;
    float4 clipDistance : SV_ClipDistance;
    float2 clipDistance1 : SV_ClipDistance1;
    float2 cullDistance : SV_CullDistance;
};

[maxvertexcount(1)]
void main(point GSInput input[1], inout PointStream<GSOutput> stream) {
    GSOutput output;
    output.position = input[0].position;
    for (int i = 0; i < 6; i++) {
        if (i < 4)
            output.clipDistance[i] = i < 4 ? input[0].cullDistance[i] : input[0].cullDistance1[i - 4];
        else
            output.clipDistance1[i - 4] = i < 4 ? input[0].cullDistance[i] : input[0].cullDistance1[i - 4];
    }
    output.clipDistance1[1] += input[0].clipDistance;
    float result[2] = { input[0].cullDistance1[2], 1.0 };
    output.cullDistance[0] = result[0];
    output.cullDistance[1] = result[1];
    stream.Append(output);
}
