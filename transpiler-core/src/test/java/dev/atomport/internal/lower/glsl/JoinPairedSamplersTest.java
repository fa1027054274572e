package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class JoinPairedSamplersTest {
    private static final String PAIR = "[[vk::binding(1)]] Texture2D t; [[vk::binding(1)]] SamplerState s;";

    @Test
    void aPairAtOneBindingIsOneSampler() {
        GlslPort.compute(PAIR, "float2 p = 0; float4 c = t.SampleLevel(s, p, 0);")
                .assertHas("uniform sampler2D t;", "textureLod(t, p, 0.0)")
                .assertLacks("sampler s");
    }

    @Test
    void aSamplerThatServesAnotherTextureStaysApart() {
        GlslPort.compute(PAIR + " Texture2D other;", "float4 c = t.SampleLevel(s, 0, 0) + other.SampleLevel(s, 0, 0);")
                .assertHas("sampler2D(t, s)", "sampler2D(other, s)");
    }

    @Test
    void arraysJoinOnlyIfTheirIndicesAgree() {
        String arrays = "[[vk::binding(1)]] Texture2D t[2]; [[vk::binding(1)]] SamplerState s[2];";
        GlslPort.compute(arrays, "float4 c = t[id.x].SampleLevel(s[id.x], 0, 0);")
                .assertHas("textureLod(t[id.x],");
        GlslPort.compute(arrays, "float4 c = t[id.x].SampleLevel(s[id.y], 0, 0);")
                .assertHas("sampler2D(t[id.x], s[id.y])");
    }
}
