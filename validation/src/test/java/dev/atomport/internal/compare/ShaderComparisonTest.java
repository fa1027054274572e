package dev.atomport.internal.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.job.JobFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Ports as a person might write them: wrong in ways that must be caught, and different in ways that must not be. */
class ShaderComparisonTest {
    private static final String HLSL = """
            RWStructuredBuffer<uint> total : register(u0);
            RWStructuredBuffer<uint> words : register(u1);
            RWStructuredBuffer<float> reals : register(u2);
            groupshared uint scratch[16];
            [numthreads(16, 1, 1)] void main(uint i : SV_GroupIndex) {
            %s
            }
            """;
    private static final String GLSL = """
            #version 450
            layout(binding = 0) buffer A { uint total[]; }; layout(binding = 1) buffer B { uint words[]; };
            layout(binding = 2) buffer C { float reals[]; };
            shared uint scratch[16];
            layout(local_size_x = 16) in; void main() { uint i = gl_LocalInvocationIndex;
            %s
            }
            """;
    private static final ComparisonPlan ONE_GROUP = new ComparisonPlan(null, Extent.ONE, 0, 0, null);

    private static Conclusion compare(String source, String port) {
        ReadShader left = JobFixture.shader("source", source);
        ShaderComparison comparison = ShaderComparison.of(left, JobFixture.shader("port", port), ONE_GROUP);
        assertEquals(List.of(), comparison.interfaceDifferences());
        return comparison.compareResults();
    }

    private static Conclusion compareBodies(String hlsl, String glsl) {
        return compare(HLSL.formatted(hlsl), GLSL.formatted(glsl));
    }

    private static void assertAgree(Conclusion conclusion) {
        assertFalse(conclusion.failed(), conclusion.toString());
        assertTrue(conclusion.summary().startsWith("source and port agree"), conclusion.summary());
    }

    private static Diagnostic difference(Conclusion conclusion) {
        assertTrue(conclusion.failed(), conclusion.summary());
        return conclusion.diagnostics().get(conclusion.diagnostics().size() - 1);
    }

    @Test
    void aDifferenceNamesTheElementBothValuesAndBothLines() {
        Diagnostic found = difference(compareBodies("words[i] = i;", "\nwords[i] = i == 3u ? 9u : i;"));
        assertEquals(
                "source:6:1: error: words[3] is 3 in the source but 9 in the port; the source last wrote it here [results-differ]",
                found.toString());
        assertEquals("port:7:1", found.related().get(0).location().toString());
    }

    @Test
    void aTexelOutOfBoundsHasTheSameAlphaInBothLanguages() {
        assertAgree(compare("""
                RWStructuredBuffer<float> alphas : register(u0);
                Texture2D<float4> colours : register(t1);
                RWTexture2D<float> depths : register(u2);
                [numthreads(1, 1, 1)] void main() {
                    alphas[0] = colours[uint2(9999, 0)].a;
                    alphas[1] = float4(depths[uint2(9999, 0)], 0, 0, 1).a;
                }
                """, """
                #version 450
                #extension GL_EXT_samplerless_texture_functions : require
                layout(binding = 0) buffer A { float alphas[]; };
                layout(binding = 1) uniform texture2D colours;
                layout(r32f, binding = 2) uniform image2D depths;
                layout(local_size_x = 1) in;
                void main() {
                    alphas[0] = texelFetch(colours, ivec2(9999, 0), 0).a;
                    alphas[1] = imageLoad(depths, ivec2(9999, 0)).a;
                }
                """));
    }

    @Test
    void signednessShowsOnEdgeValues() {
        difference(compareBodies("words[i] = min(words[i], 5u);", "words[i] = uint(min(int(words[i]), 5));"));
    }

    @Test
    void aPortThatReliesOnUndefinedBehaviourDiffers() {
        difference(compareBodies("words[i] = 1u << words[i];", "words[i] = 1u << words[i];"));
        assertAgree(compareBodies("words[i] = 1u << words[i];", "words[i] = 1u << (words[i] & 31u);"));
    }

    @Test
    void whatTheSourceLeavesUndefinedIsNoDifference() {
        assertAgree(compare(
                GLSL.formatted("words[i] = 1u << words[i];"),
                HLSL.formatted("words[i] = words[i] < 32 ? 1u << words[i] : 7;")));
        assertAgree(compareBodies("uint x; if (i > 3) x = i; words[i] = x;", "words[i] = i > 3u ? i : 99u;"));
    }

    @Test
    void roundingIsNoDifferenceButAWrongConstantIs() {
        String source = "reals[i] = (reals[i] + 0.1) * 3.0 / 7.0 - 0.3;";
        assertAgree(compareBodies(source, "reals[i] = reals[i] * (3.0 / 7.0) + (0.3 / 7.0 - 0.3);"));
        difference(compareBodies(source, "reals[i] = (reals[i] + 0.1) * 3.0 / 7.0 - 0.3001;"));
    }

    @Test
    void aHashExcusesRoundingBeforeItButNoFaultAfterIt() {
        String source = "reals[i] = frac(sin((i + 0.1) * 3.0 / 7.0 * 913.7) * 43758.5) + 0.25;";
        assertAgree(compareBodies(source, "reals[i] = fract(sin((i + 0.1) * (3.0 / 7.0 * 913.7)) * 43758.5) + 0.25;"));
        difference(compareBodies(source, "reals[i] = fract(sin((i + 0.1) * 3.0 / 7.0 * 913.7) * 43758.5) + 0.26;"));
    }

    @Test
    void aRoundingThatBothShadersMakeMayBeCancelledInOnlyOne() {
        String start =
                "float big = 1e7 + i; float small = 0.3 + i / 64.0; float sum = big + small; reals[16 + i] = sum;";
        assertAgree(compareBodies(start + "reals[i] = sum - big;", start + "reals[i] = small;"));
    }

    @Test
    void aByteOffsetThatWrapsOnlyInTheSourceIsNoDifference() {
        String source = """
                RWStructuredBuffer<uint> words : register(u0);
                ByteAddressBuffer table : register(t1);
                [numthreads(16, 1, 1)] void main(uint i : SV_GroupIndex) { words[i] = table.Load(words[i] * 4); }
                """;
        String port = """
                #version 450
                layout(binding = 0) buffer A { uint words[]; }; layout(binding = 1) readonly buffer B { uint table[]; };
                layout(local_size_x = 16) in;
                void main() { uint i = gl_LocalInvocationIndex; words[i] = table[words[i]%s]; }
                """;
        assertAgree(compare(source, port.formatted("")));
        difference(compare(source, port.formatted(" - 1u")));
    }

    @Test
    void anAppendInAnotherOrderIsNoDifference() {
        String source = "uint at; InterlockedAdd(total[0], 1, at); words[at] = i;";
        assertAgree(compareBodies(source, "words[atomicAdd(total[0], 1u)] = i ^ 5u;"));
        difference(compareBodies(source, "words[atomicAdd(total[0], 1u)] = i | 1u;"));
    }

    @Test
    void exchangesInAnotherOrderAreNoDifference() {
        String source = "InterlockedExchange(total[0], i + 1, words[i]);";
        assertAgree(compareBodies(source, "words[i ^ 5u] = atomicExchange(total[0], (i ^ 5u) + 1u);"));
        difference(compareBodies(source, "atomicExchange(total[0], i + 1u); words[i] = i + 1u;"));
    }

    @Test
    void aFaultThatOnlyAnotherScheduleShowsIsFound() {
        String source = "InterlockedAdd(total[0], 1);";
        difference(compareBodies(source, "atomicExchange(total[0], atomicOr(total[0], 0u) + 1u);"));
    }

    @Test
    void aRaceInThePortAloneIsADifference() {
        String hlsl = "scratch[i] = i; GroupMemoryBarrierWithGroupSync(); words[i] = scratch[0];";
        String message = difference(compareBodies(hlsl, "scratch[i] = i; words[i] = scratch[0];"))
                .message();
        assertTrue(message.startsWith("in the port but not in the source: "), message);

        Conclusion both = compareBodies("total[0] += i;", "total[0] += i;");
        assertAgree(both);
        assertTrue(both.summary().contains("where the source has a fault"), both.summary());
    }

    @Test
    void aPortThatNeverEndsDiffersButSuchASourceIsNotCompared() {
        difference(compareBodies("words[i] = 1;", "for (uint n = 0u; n != 1u; n += 2u) { words[i] = 1u; }"));

        String endless = "for (uint n = 0u; n != 1u; n += 2u) { words[i] = 1u; }";
        ComparisonPlan once = new ComparisonPlan(null, null, 0, 1, null);
        ReadShader shader = JobFixture.shader("source", HLSL.formatted(endless));
        Conclusion conclusion = ShaderComparison.of(shader, shader, once).compareResults();
        assertFalse(conclusion.failed());
        assertTrue(conclusion.summary().startsWith("not compared"), conclusion.summary());
    }

    @Test
    void anAtomicThatNoRunReachedIsNamed() {
        Conclusion conclusion = compareBodies(
                "reals[i] = 3; if (words[i] * 77u == 123456789u)\nInterlockedAdd(total[0], 1);",
                "reals[i] = 3.0; if (words[i] * 77u == 123456789u) atomicAdd(total[0], 2u);");
        assertAgree(conclusion);
        assertEquals(
                List.of(
                        "source:7:1: warning: no run reached this atomic of the source [atomic-not-reached]",
                        "source:7:1: note: no run reached line 7 of this file [lines-not-reached]"),
                conclusion.diagnostics().stream().map(Diagnostic::toString).toList());
    }

    @Test
    void theEndOfAFunctionWhoseBranchesAllReturnIsNoUnreachedLine() {
        String shader = """
                #version 450
                layout(local_size_x = 2) in; layout(binding = 0) buffer A { uint words[]; };
                uint pick(uint i)
                {
                    if (i == 0u) { return 7u; } else { return 9u; }
                }
                void main() { words[gl_LocalInvocationIndex] = pick(gl_LocalInvocationIndex); }
                """;
        assertEquals(List.of(), compare(shader, shader).diagnostics());
    }

    @Test
    void theSearchFindsAWordThatIsPackedFromBytes() {
        String shader = """
                #version 450
                layout(local_size_x = 1) in; layout(binding = 0) buffer A { uint result; };
                layout(binding = 1, rgba8ui) readonly uniform uimage2D ids;
                void main() {
                    uvec4 id = imageLoad(ids, ivec2(0));
                    result = 1u;
                    if ((id.r | id.g << 8 | id.b << 16 | id.a << 24) == 938000017u)
                        result = %su;
                }
                """;
        Conclusion conclusion = PortJudgement.of(ShaderComparison.of(
                JobFixture.shader("source", shader.formatted(2)),
                JobFixture.shader("port", shader.formatted(3)),
                ONE_GROUP));
        assertTrue(conclusion.summary().contains("differ on steered input"), conclusion.summary());
    }

    @Test
    void anUnwrittenVariableThatOnlyHarmsWhenItIsZeroIsFound() {
        Conclusion conclusion = PortJudgement.of(ShaderComparison.of(
                JobFixture.shader("source", HLSL.formatted("uint n = 5; words[i] = n == 0 ? 1 : 2;")),
                JobFixture.shader("port", GLSL.formatted("uint n; words[i] = n == 0u ? 1u : 2u;")),
                ONE_GROUP));
        assertTrue(conclusion.summary().contains("differ on steered input"), conclusion.summary());
    }

    @Test
    void aColourOfAnotherNumericTypeIsAnotherInterface() {
        Options fragment = Options.builder().stage(Stage.FRAGMENT).build();
        String shader = "%s main() : SV_Target { return 0; }";
        ReadShader source = JobFixture.shader("a.hlsl", shader.formatted("float4"), fragment);
        for (String type : List.of("half4", "uint4", "int4")) {
            ReadShader port = JobFixture.shader("b.hlsl", shader.formatted(type), fragment);
            assertEquals(
                    type.equals("half4") ? 0 : 1,
                    ShaderComparison.of(source, port, ComparisonPlan.GENERATED)
                            .interfaceDifferences()
                            .size(),
                    type);
        }
    }

    @Test
    void fragmentsAreComparedByLocationAndByDiscard() {
        Options fragment = Options.builder().stage(Stage.FRAGMENT).build();
        ReadShader source = JobFixture.shader("a.hlsl", """
                float4 main([[vk::location(1)]] float2 uv : UV) : SV_Target { if (uv.x > 0.5) discard; return uv.xyxy; }
                """, fragment);
        String port = """
                #version 450
                layout(location = 1) in vec2 at; layout(location = 0) out vec4 colour;
                void main() { if (at.x > %s) discard; colour = at.%s; }
                """;
        for (String[] variant : new String[][] {{"0.5", "xyxy"}, {"0.25", "xyxy"}, {"0.5", "xyyx"}}) {
            ReadShader other = JobFixture.shader("a.frag", port.formatted(variant[0], variant[1]), fragment);
            boolean faithful = variant[0].equals("0.5") && variant[1].equals("xyxy");
            assertEquals(
                    !faithful,
                    ShaderComparison.of(source, other, ComparisonPlan.GENERATED)
                            .compareResults()
                            .failed());
        }
    }

    @Test
    void aPortIsNotConfirmedWhereTheSourceIsAlwaysUndefined() {
        Conclusion conclusion = compare(
                GLSL.formatted("words[i] = 1u << (i + 32u); total[i] = 1u;"),
                HLSL.formatted("words[i] = 0; total[i] = 2;"));
        assertFalse(conclusion.failed());
        assertTrue(conclusion.summary().startsWith("not confirmed"), conclusion.summary());
    }

    @Test
    void channelsThatATextureLacksAreNotCompared() {
        assertAgree(compare(
                "RWTexture2D<float3> image; [numthreads(1, 1, 1)] void main() { image[uint2(0, 0)] = 1; }", """
        #version 450
        layout(local_size_x = 1) in; layout(rgba32f, binding = 0) uniform image2D image;
        void main() { imageStore(image, ivec2(0), vec4(1, 1, 1, 7)); }
        """));
    }

    @Test
    void valuesWithoutALocationAreLinkedByName() {
        Options vertex = Options.builder().stage(Stage.VERTEX).build();
        ReadShader source = JobFixture.shader("a.vert", """
        #version 330
        in float weight; out float near; out Block { float far; } block;
        void main() { near = weight; block.far = 2.0 * weight; }
        """, vertex);
        String port =
                "void main(float weight : W, out float far : F, out float near : N) { %s = weight; %s = 2 * weight; }";
        for (boolean swapped : List.of(false, true)) {
            String text = swapped ? port.formatted("far", "near") : port.formatted("near", "far");
            ShaderComparison comparison =
                    ShaderComparison.of(source, JobFixture.shader("a.hlsl", text, vertex), ComparisonPlan.GENERATED);
            assertEquals(List.of(), comparison.interfaceDifferences());
            assertEquals(swapped, comparison.compareResults().failed());
        }
    }

    @Test
    void aPortMayGiveGlslsResultsInDirect3dsCornersOrKeepThoseButNoOthers() {
        String source = "words[i] = f32tof16(1.0009 + i) + uint(lerp(1e9, 3, 1.0));";
        assertAgree(compareBodies(source, "words[i] = packHalf2x16(vec2(1.0009 + i, 0)) + uint(mix(1e9, 3.0, 1.0));"));
        String truncated = "words[i] = packHalf2x16(vec2(uintBitsToFloat(floatBitsToUint(1.0009 + i) & ~0x1FFFu), 0))";
        assertAgree(compareBodies(source, truncated + ";"));
        assertEquals(
                "results-differ",
                difference(compareBodies(source, truncated + " + 99999u;")).code());
    }
}
