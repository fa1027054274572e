package dev.atomport.internal.lower.glsl;

import dev.atomport.GlslTarget;
import org.junit.jupiter.api.Test;

class CombineSamplersTest {
    @Test
    void aTextureTakesItsSampler() {
        GlslPort.compute(
                        GlslTarget.OPENGL,
                        "Texture2D t; SamplerState s; RWStructuredBuffer<float4> o;",
                        "float2 p = 0; o[0] = t.SampleLevel(s, p, 0);")
                .assertHas("uniform sampler2D t;", "textureLod(t, p, 0.0)")
                .assertLacks("uniform sampler s")
                .assertReports("sampler-combined");
    }

    @Test
    void aSecondSamplerTakesAnotherUnit() {
        GlslPort.compute(
                        GlslTarget.OPENGL,
                        "Texture2D t; SamplerState s; RWStructuredBuffer<float4> o; SamplerState near;",
                        "float2 p = 0; o[0] = t.SampleLevel(s, p, 0) + t.SampleLevel(near, p, 0);")
                .assertHas("layout(binding = 1) uniform sampler2D tNear;", "textureLod(tNear, p, 0.0)")
                .assertReports("texture-duplicated");
    }

    @Test
    void aSamplerCannotBeChosenByIndex() {
        GlslPort.compute(
                        GlslTarget.OPENGL,
                        "Texture2D t; SamplerState s[2];",
                        "float4 c = t.SampleLevel(s[id.x], 0, 0);")
                .assertRefused("sampler-index-not-constant");
    }

    @Test
    void vulkanKeepsThemApart() {
        GlslPort.compute("Texture2D t; SamplerState s; RWStructuredBuffer<float4> o;", "o[0] = t.SampleLevel(s, 0, 0);")
                .assertHas("uniform texture2D t;", "uniform sampler s;");
    }
}
