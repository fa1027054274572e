package dev.atomport.internal.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.compare.ComparisonPlan;
import dev.atomport.internal.compare.Conclusion;
import dev.atomport.internal.compare.ReadShader;
import dev.atomport.internal.compare.ShaderComparison;
import dev.atomport.internal.job.JobFixture;
import dev.atomport.internal.prove.trace.Assumption;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each helper that the prover takes for a built-in against that built-in, on random bits and edges, with some lanes idle. */
class HelperLemmaTest {
    private static final ComparisonPlan PLAN =
            new ComparisonPlan(null, null, 0, Integer.getInteger("lemma.inputs", 12), null);

    private static final String GLSL = """
            #version 450
            #extension GL_KHR_shader_subgroup_arithmetic : require
            #extension GL_KHR_shader_subgroup_ballot : require
            #extension GL_KHR_shader_subgroup_clustered : require
            layout(local_size_x = 32) in;
            layout(binding = 0) readonly buffer Given { uvec4 given[]; };
            layout(binding = 1) readonly buffer Reals { float reals[]; };
            layout(binding = 2) writeonly buffer Words { uvec4 words[]; };
            layout(binding = 3) writeonly buffer Floats { float floats[]; };
            void main() {
                uint i = gl_GlobalInvocationID.x;
                uvec4 v = given[i], w = uvec4(0u);
                ivec4 n = ivec4(0);
                float x = reals[i], y = 0.0;
                if ((v.w + i) %% 5u != 0u) { %s }
                words[i] = w + uvec4(n);
                floats[i] = y;
            }
            """;

    private static final String HLSL = """
            StructuredBuffer<uint4> given : register(t0);
            RWStructuredBuffer<uint4> words : register(u1);
            [numthreads(32, 1, 1)]
            void main(uint i : SV_DispatchThreadID) {
                uint4 v = given[i], w = 0;
                uint64_t wide = (uint64_t(v.y) << 32 | v.x) >> (v.z & 63);
                if ((v.w + i) %% 5 != 0) { %s }
                words[i] = w;
            }
            """;

    static Set<Builtin> inHlsl() {
        return HelperLemmas.IN_HLSL;
    }

    static Set<Builtin> inGlsl() {
        return HelperLemmas.IN_GLSL;
    }

    @ParameterizedTest
    @MethodSource("inHlsl")
    void hlslHelpersAreTheirBuiltins(Builtin builtin) {
        String calls =
                switch (builtin) {
                    case UNSIGNED_MULTIPLY_EXTENDED -> "@(v.xy, v.zw, w.xy, w.zw);";
                    case SIGNED_MULTIPLY_EXTENDED -> "@(ivec2(v.xy), ivec2(v.zw), n.xy, n.zw);";
                    case FREXP -> "y = @(uintBitsToFloat(v.x & 0xFF7FFFFFu), n.x);";
                    case LDEXP -> "y = @(clamp(x, -1.0, 1.0), int(v.x % 250u) - 125);";
                    case ASINH -> "y = @(clamp(x, -1e9, 1e9));";
                    case ACOSH -> "y = @(1.0 + min(abs(x), 1e9));";
                    case ATANH -> "y = @(clamp(x, -0.999, 0.999));";
                    case INVERSE_BALLOT -> "w.x = uint(@(given[0]));";
                    case BALLOT_BIT -> "w.x = uint(@(v, v.y % gl_SubgroupSize));";
                    case BALLOT_COUNT, BALLOT_INCLUSIVE_COUNT, BALLOT_EXCLUSIVE_COUNT -> "w.x = @(v);";
                    case BALLOT_LSB, BALLOT_MSB -> "w.x = @(v | uvec4(8u, 0u, 0u, 0u));";
                    default ->
                        "w.xy = @(v.xy#); n.x = @(int(v.z)#);"
                                + (builtin.name().matches(".*(AND|OR)") ? "" : " y = @(clamp(x, -9.0, 9.0)#);");
                };
        check(
                GLSL,
                calls.replace("@", builtin.spelling(Language.GLSL))
                        .replace("#", builtin.name().startsWith("CLUSTERED") ? ", 4u" : ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Eq", "Lt", "Le", "Gt", "Ge"})
    void soAreThoseForMasks(String relation) {
        check(GLSL, "w = gl_Subgroup" + relation + "Mask;");
    }

    @ParameterizedTest
    @MethodSource("inGlsl")
    void glslHelpersAreTheirBuiltins(Builtin builtin) {
        String calls =
                switch (builtin) {
                    case COUNT_BITS, FIRST_BIT_LOW, FIRST_BIT_HIGH ->
                        "w = uint4(@(wide), @(~int64_t(wide)), @(uint16_t(v.x)), @(int16_t(v.x)));";
                    case REVERSE_BITS -> "w = uint4(@(wide), @(wide) >> 32, @(uint16_t(v.x)), @(int16_t(v.x)));";
                    case IS_NORMAL -> "w = uint4(@(asfloat(v.xy)), @(asfloat16(uint16_t2(v.zw))));";
                    case ADD_UINT64 -> "w = @(v, v.wzyx);";
                    case MSAD4 -> "w = @(v.x, v.yz, v & 0xFFF);";
                    case MATCH -> "w = @(v.xy & 1) + @(asfloat(v.z & 0x80000001));";
                    default -> "w.xy = @(v.xy, WaveMatch(v.z & 3));";
                };
        check(HLSL, calls.replace("@", builtin.spelling(Language.HLSL)));
    }

    @Test
    void bytesAreCutFromWordsAndStoredByAtomics() {
        ReadShader source = read("""
                #version 450
                #extension GL_EXT_shader_8bit_storage : require
                layout(local_size_x = 32) in;
                layout(binding = 0) readonly buffer Given { uint8_t plain[32]; int8_t signed[32]; };
                layout(binding = 1) writeonly buffer Made { int sums[32]; uint8_t bytes[32]; };
                void main() {
                    uint i = gl_LocalInvocationIndex;
                    sums[i] = int(signed[31u - i]) + int(uint(plain[i]));
                    bytes[i] = uint8_t(uint(plain[i]) * 3u + i);
                }
                """);
        String port = portOf(source);
        Conclusion runs = ShaderComparison.of(source, read(port), PLAN).compareResults();
        assertEquals(Conclusion.Outcome.AGREES, runs.outcome(), () -> runs.diagnostics() + "\n" + port);
        Proof proof = prove(source, port);
        assertTrue(proof.assumptions().contains(Assumption.WHOLE_WORDS), () -> proof.summary() + "\n" + port);
        assertFalse(
                prove(source, port.replace("InterlockedOr", "InterlockedMax")).proved());
        assertFalse(prove(source, port.replaceAll("(?<!int )loadSignedByte", "loadByte"))
                .proved());
    }

    private static ReadShader read(String text) {
        Language language = text.contains("#version") ? Language.GLSL : Language.HLSL;
        return JobFixture.shader(
                "shader",
                text,
                Options.builder()
                        .language(language)
                        .stage(Stage.COMPUTE)
                        .enable16BitTypes(true)
                        .build());
    }

    private static String portOf(ReadShader source) {
        return Atomport.translate(source.source(), source.options()).text();
    }

    private static Proof prove(ReadShader source, String port) {
        return Prover.prove(source.shader(), read(port).shader(), source.options());
    }

    private static void check(String frame, String calls) {
        ReadShader source = read(frame.formatted(calls));
        String port = portOf(source);
        assertNotNull(HelperLemmas.apply(read(port).shader()), port);
        Conclusion runs = ShaderComparison.of(source, read(port), PLAN).compareResults();
        assertEquals(Conclusion.Outcome.AGREES, runs.outcome(), () -> runs.diagnostics() + "\n" + port);
        assertFalse(runs.summary().contains("undefined"), runs::summary);
        Proof proof = prove(source, port);
        assertTrue(proof.proved(), () -> proof.summary() + "\n" + port);
    }

    @Test
    void aHelperThatWasEditedOrCallsAnotherFunctionIsNoLemma() {
        ReadShader source = read(HLSL.formatted("w.x = firstbitlow(wide);"));
        String port = portOf(source);
        assertTrue(prove(source, port).proved());
        assertFalse(prove(source, port.replace("| 32u", "| 33u")).proved());
        assertFalse(
                prove(source, port.replace("uint findLSB64", "uint min(uint a, uint b) { return a; }\nuint findLSB64"))
                        .proved());
    }
}
