package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class ArrangeLookupsTest {
    @Test
    void theLevelLeavesTheCoordinate() {
        GlslPort.compute("Texture2D t; SamplerState s; RWStructuredBuffer<float4> o;", "o[0] = t.Load(int3(id.xy, 2));")
                .assertHas("texelFetch(t, ivec2(id.xy), 2)");
    }

    @Test
    void aVaryingOffsetJoinsTheCoordinate() {
        GlslPort.compute(
                        "Texture2D t; SamplerState s; RWStructuredBuffer<float4> o;",
                        "float2 uv = 0; int2 d = id.xy; o[0] = t.SampleLevel(s, uv, 0, d);")
                .assertHas("uv + vec2(d) / textureSize(t, 0), 0.0)");
    }

    @Test
    void butNotOnAnUnknownLevel() {
        GlslPort.compute(
                        "Texture2D t; SamplerState s; RWStructuredBuffer<float4> o;",
                        "int2 d = id.xy; o[0] = t.SampleLevel(s, 0, id.z, d);")
                .assertRefused("not-in-glsl");
    }

    @Test
    void aHarmlessCallStaysInPlace() {
        GlslPort.compute(
                        "Texture2D t; SamplerState s; RWStructuredBuffer<float4> o; float2 warp(float2 p) { return p * 2; }",
                        "float l = id.z; o[0] = t.SampleLevel(s, warp(id.xy), l, int2(1, 0));")
                .assertHas("textureLodOffset(sampler2D(t, s), warp(id.xy), l, ivec2(1, 0))");
    }
}
