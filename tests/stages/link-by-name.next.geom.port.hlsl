struct GSInput {
    float4 position : SV_Position;
    nointerpolation float age : AGE;
    float3 unusedNormal : NORMAL;
    float2 uv : UV;
};

struct Sprite {
    float4 position : SV_Position;
    float fade : FADE;
    float3 unusedLeftOver : LEFTOVER;
    float2 texel : TEXEL;
    uint primitiveId : SV_PrimitiveID;
};

[maxvertexcount(1)]
void main(point GSInput input[1], inout PointStream<Sprite> stream) {
    Sprite sprite;
    sprite.unusedLeftOver = 0;
    sprite.position = input[0].position;
    sprite.primitiveId = 7;
    sprite.texel = input[0].uv;
    sprite.fade = input[0].age;
    stream.Append(sprite);
}
