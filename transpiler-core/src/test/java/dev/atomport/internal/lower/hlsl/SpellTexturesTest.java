package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class SpellTexturesTest {
    private static final String MAP = "layout(binding = 0) uniform sampler2D t; vec4 p;";
    private static final String SHADOW = "layout(binding = 0) uniform sampler2DShadow t; vec4 p;";

    @Test
    void aBiasComesBeforeAnOffset() {
        HlslPort.fragment(MAP, "colour = textureOffset(t, p.xy, ivec2(1, 2), 0.5);")
                .has("t.SampleBias(tSampler, p.xy, 0.5, int2(1, 2))");
    }

    @Test
    void withoutDerivativesTheFirstLevelIsRead() {
        HlslPort.compute(MAP, "p = texture(t, p.xy);").has("t.SampleLevel(tSampler, p.xy, 0.0)");
        HlslPort.compute(SHADOW, "p.x = texture(t, p.xyz);").has("t.SampleCmpLevelZero(tSampler, p.xy, p.z)");
    }

    @Test
    void aProjectionDividesTheReferenceToo() {
        HlslPort.fragment(SHADOW, "colour.x = textureProj(t, p);").has("t.SampleCmp(tSampler, p.xy / p.w, p.z / p.w)");
    }

    @Test
    void aComparisonAtALevelNeedsANewerDirect3d() {
        HlslPort.fragment(SHADOW, "colour.x = textureLod(t, vec3(p.xy, 0.5), 2.0);")
                .has("t.SampleCmpLevel(tSampler, p.xy, 0.5, 2.0)")
                .reports(HlslWriterProblem.NEWER_SHADER_MODEL);
    }

    @Test
    void aFetchTakesItsLevelInTheCoordinate() {
        HlslPort.compute(MAP, "p = texelFetch(t, ivec2(1, 2), 3) + textureGather(t, p.xy, 1);")
                .has("t.Load(int3(1, 2, 3)) + t.GatherGreen(tSampler, p.xy)");
    }

    @Test
    void anIntegerTextureIsGathered() {
        HlslPort.fragment("layout(binding = 0) uniform usampler2D t; vec2 p;", "uvec4 id = texture(t, p);")
                .has("float2 corner = (floor(p * tSize) + 1.0) / tSize;", "t.GatherAlpha(tSampler, corner).w")
                .reports(HlslWriterProblem.INTEGER_LOOKUP_AT_BASE_LEVEL);
    }

    @Test
    void aRectangleIsAddressedInTexels() {
        HlslPort.fragment("layout(binding = 0) uniform sampler2DRect t; vec2 p;", "colour = texture(t, p);")
                .has("t.Sample(tSampler, p / tSize)")
                .reports(HlslWriterProblem.RECTANGLE_AS_2D);
    }
}
