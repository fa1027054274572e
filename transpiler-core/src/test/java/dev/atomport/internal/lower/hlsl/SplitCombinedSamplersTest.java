package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class SplitCombinedSamplersTest {
    @Test
    void bothHalvesKeepTheNumber() {
        HlslPort.fragment("layout(binding = 3) uniform sampler2D map;", "colour = texture(map, vec2(0.0, 1.0));")
                .has("[[vk::combinedImageSampler]] Texture2D map : register(t3);")
                .has(
                        "[[vk::combinedImageSampler]] SamplerState mapSampler : register(s3);",
                        "map.Sample(mapSampler, float2(0.0, 1.0))");
    }

    @Test
    void anElementIsPassedAsTwoAndItsIndexEvaluatedOnce() {
        HlslPort.fragment(
                        "layout(binding = 0) uniform sampler2D maps[2]; vec4 read(sampler2D map) { return texture(map, vec2(0.0)); }",
                        "int i = 0; colour = read(maps[i++]);")
                .has(
                        "float4 read(Texture2D map, SamplerState mapSampler)",
                        "int index = i++;",
                        "read(maps[index], mapsSampler[index])")
                .has("[[vk::binding(0)]] SamplerState mapsSampler[2]");
    }

    @Test
    void whatIsOnlyFetchedHasNoSampler() {
        HlslPort.fragment("layout(binding = 0) uniform sampler2DMS map;", "colour = texelFetch(map, ivec2(1, 2), 3);")
                .has("map.Load(int2(1, 2), 3)")
                .lacks("Sampler");
    }
}
