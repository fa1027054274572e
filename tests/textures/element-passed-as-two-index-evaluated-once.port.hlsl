// Combined samplers: an element is passed as two and its index evaluated once.
[[vk::binding(0)]] Texture2D maps[2] : register(t0);
[[vk::binding(0)]] SamplerState mapsSampler[2] : register(s0);

float4 read(Texture2D map, SamplerState mapSampler) {
    return map.Sample(mapSampler, (float2)0.0);
}

float4 main() : SV_Target {
    int i = 0;
    int index = i++;
    float4 colour = read(maps[index], mapsSampler[index]);
    return colour;
}
