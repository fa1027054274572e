package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class TypeComparisonSamplersTest {
    private static final String APART =
            "layout(binding = 0) uniform texture2D t; layout(binding = 1) uniform sampler s;";

    @Test
    void aSamplerComparesIfAFunctionComparesWithIt() {
        HlslPort.fragment(
                        APART + "float shade(sampler p) { return texture(sampler2DShadow(t, p), vec3(0.5)); }",
                        "colour.x = shade(s);")
                .has("SamplerComparisonState s :", "shade(SamplerComparisonState p)");
    }

    @Test
    void otherwiseItStaysPlain() {
        HlslPort.fragment(APART, "colour = texture(sampler2D(t, s), vec2(0.5));")
                .has("SamplerState s :");
    }

    @Test
    void itCannotDoBoth() {
        HlslPort.fragment(
                        APART,
                        "colour = texture(sampler2D(t, s), vec2(0.5)) * texture(sampler2DShadow(t, s), vec3(0.5));")
                .reports(HlslWriterProblem.SAMPLER_USED_BOTH_WAYS);
    }
}
