// GetSamplePosition gives the standard pattern for the texture's number of samples.
Texture2DMS<float4> scene : register(t0);

float4 main(float4 pixel : SV_Position) : SV_Target {
    float4 sum = 0;
    for (uint i = 0; i < 4; i++) {
        sum += scene.Load(int2(pixel.xy), i) * (1 - length(scene.GetSamplePosition(i)));
    }
    return sum;
}
