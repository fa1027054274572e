package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class SpellLookupsTest {
    @Test
    void theReferenceJoinsTheCoordinate() {
        GlslPort.fragment("Texture2D<float> t; SamplerComparisonState s;", "float lit = t.SampleCmp(s, p.xy, p.z);")
                .assertHas("texture(sampler2DShadow(t, s), vec3(gl_FragCoord.xy, gl_FragCoord.z))");
    }

    @Test
    void anArrayComparesOnItsFirstLevelWithoutGradients() {
        GlslPort.compute(
                        "Texture2DArray<float> t; SamplerComparisonState s;",
                        "float3 p = id; float lit = t.SampleCmpLevelZero(s, p, 1);")
                .assertHas("textureGrad(sampler2DArrayShadow(t, s), vec4(p, 1), vec2(0.0), vec2(0.0))");
    }

    @Test
    void onlyDeclaredChannelsAreTaken() {
        GlslPort.compute("Texture2D<float2> t;", "float2 c = t[id.xy];")
                .assertHas("texelFetch(t, ivec2(id.xy), 0).xy", "GL_EXT_samplerless_texture_functions");
    }

    @Test
    void aGatherNamesItsChannelUnlessRed() {
        GlslPort.compute(
                        "Texture2D t; SamplerState s; RWStructuredBuffer<float4> o;",
                        "float2 p = 0; o[0] = t.GatherRed(s, p) + t.GatherBlue(s, p);")
                .assertHas("textureGather(sampler2D(t, s), p) + textureGather(sampler2D(t, s), p, 2)");
    }
}
