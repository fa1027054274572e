package dev.atomport.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.project.ProjectPlan;
import dev.atomport.internal.project.StagePlan;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Modules without an entry point, and modules that share a plan. */
class ModulesTest {
    private static final String KERNEL = "[numthreads(1, 1, 1)] void main() ";

    private final ProjectPlan plan = new ProjectPlan(StagePlan.NONE);

    private Translation module(String name, String text) {
        return Porter.portModule(Source.of(name, text), Options.defaults(), plan);
    }

    private Translation shader(String name, String text, String header) {
        Options options = Options.builder()
                .includes((path, includer) -> Optional.of(Source.of(path, header)))
                .build();
        return Porter.port(Source.of(name, text), options, plan);
    }

    private static List<String> errors(Translation port) {
        return port.diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                .map(diagnostic ->
                        diagnostic.code() + ": " + diagnostic.message().replaceFirst(" cannot be.*|;.*", ""))
                .toList();
    }

    private static List<String> bindings(Translation port) {
        return port.reflection().orElseThrow().resources().stream()
                .map(resource -> resource.name() + " " + resource.binding())
                .toList();
    }

    @Test
    void hlslWithoutAnEntryPoint() {
        assertEquals("""
                #version 450

                layout(std430, binding = 2) buffer FlagsBlock { uint flags[]; };

                struct Vertex { vec4 position; };

                uint toggle(uint bit) {
                    uint before = atomicXor(flags[0], bit);
                    return before;
                }
                """, module("flags.hlsl", """
                RWStructuredBuffer<uint> flags : register(u2);

                struct Vertex { float4 position : SV_Position; };

                uint toggle(uint bit) {
                    uint before;
                    InterlockedXor(flags[0], bit, before);
                    return before;
                }
                """).text());
    }

    @Test
    void glslWithoutAnEntryPoint() {
        assertEquals("""
                RWStructuredBuffer<uint> flags : register(u2);

                uint toggle(uint bit) {
                    uint previousFlags;
                    InterlockedXor(flags[0], bit, previousFlags);
                    return previousFlags;
                }
                """, module("flags.glsl", """
                layout(binding = 2) buffer FlagsBlock { uint flags[]; };

                uint toggle(uint bit) {
                    return atomicXor(flags[0], bit);
                }
                """).text());
    }

    @Test
    void everyFunctionOfAModuleIsReached() {
        assertEquals(
                List.of("hlsl-undeclared: 'missing' is not declared"),
                errors(module("a.hlsli", "float uncalled() { return missing; }")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a.glsl | uint f() { return gl_LocalInvocationIndex; } | gl_LocalInvocationIndex
            a.glsl | uint f() { return gl_WorkGroupSize.x; } | gl_WorkGroupSize
            a.glsl | layout(local_size_x = 8) in; | a stage's layout
            a.glsl | shared uint total = {}; | the initialiser of a shared variable
            a.frag | layout(location = 0) in vec2 uv; | the varying 'uv'
            a.geom | void f() { EmitVertex(); } | EmitVertex
            a.hlsl | struct V { float4 p; }; void f(inout PointStream<V> points) {} | a patch or a stream
            a.hlsl | RasterizerOrderedBuffer<uint> b; void f() { b[0] = 1; } | an access to a rasterizer-ordered view
            a.hlsl | groupshared float s; float f() { return ddx(s); } | a derivative in a compute shader
            a.glsl | layout(binding = 0) buffer B { uint n; }; uint t = atomicAdd(n, 1u); | a global whose initialiser takes statements
            """)
    void whatNeedsAnEntryPointIsRefused(String name, String text, String what) {
        assertEquals(List.of("needs-entry-point: " + what), errors(module(name, text)));
    }

    @Test
    void twoShadersAgreeOnTheBindingsAndNamesOfAHeader() {
        String header = "RWStructuredBuffer<uint> hits;\nuint flat(uint i) { return hits[i]; }\n";
        String second = "RWStructuredBuffer<uint> own;\nstatic uint flat_ = 1;\n#include \"hits.h\"\n" + KERNEL
                + "{ own[0] = flat(flat_); }\n";
        shader("first.hlsl", "#include \"hits.h\"\n" + KERNEL + "{ hits[0] = flat(1); }\n", header);
        assertEquals("""
                #version 450

                layout(std430, binding = 1) buffer OwnBlock { uint own[]; };
                uint flat_2 = 1u;
                layout(std430, binding = 0) buffer HitsBlock { uint hits[]; };
                uint flat_(uint i) { return hits[i]; }

                layout(local_size_x = 1) in;
                void main() { own[0] = flat_(flat_2); }
                """, shader("second.hlsl", second, header).text());
        assertEquals(List.of("own 0", "hits 1"), bindings(new ModulesTest().shader("second.hlsl", second, header)));
    }

    @Test
    void aShaderFollowsTheHeaderThatWasPortedAlone() {
        String header = "RWTexture2D<uint> depth;\nRWStructuredBuffer<float> sums;\n"
                + "void mark() { InterlockedMax(depth[uint2(0, 0)], 1); InterlockedCompareStoreFloatBitwise(sums[0], 0, 1); }\n";
        module("marks.h", header);
        assertEquals(
                """
                #version 450

                layout(r32ui, binding = 0) uniform uimage2D depth;
                layout(std430, binding = 1) buffer SumsBlock { uint sums[]; };

                layout(local_size_x = 1) in;
                void main() { sums[0] = floatBitsToUint(1.0); imageStore(depth, ivec2(0, 0), uvec4(2u)); }
                """,
                shader(
                                "a.hlsl",
                                "#include \"marks.h\"\n" + KERNEL + "{ sums[0] = 1; depth[uint2(0, 0)] = 2; }\n",
                                header)
                        .text());
    }

    @Test
    void aBlockKeepsTheLayoutThatAnEarlierShaderNeeded() {
        String header = "layout(binding = 0) buffer SumsBlock { float sums[]; };\n";
        String start = "#version 450\n#extension GL_EXT_shader_atomic_float : require\n#include \"sums.h\"\n";
        shader("a.comp", start + "void main() { atomicAdd(sums[0], 1.0); }\n", header);
        assertEquals(
                """
                RWStructuredBuffer<uint> sums : register(u0);
                [numthreads(1, 1, 1)]
                void main() { sums[0] = asuint(1.0); }
                """,
                shader("b.comp", start + "void main() { sums[0] = 1.0; }\n", header)
                        .text());
    }

    @Test
    void aShaderThatCannotKeepToThePlanIsRefused() {
        String header = "RWTexture2D<uint> depth;\n";
        String start = "#include \"depth.h\"\n";
        shader("a.hlsl", start + KERNEL + "{ depth[uint2(0, 0)] = 1; }", header);
        assertEquals(
                List.of(
                        "project-disagrees: this shader needs another layout for 'depth' than an earlier one of the project"),
                errors(shader("b.hlsl", start + KERNEL + "{ InterlockedMax(depth[uint2(0, 0)], 1); }", header)));
        assertEquals(
                List.of(
                        "binding-taken: 'own' would share binding 0 with 'depth', and another shader of the project relies on it"),
                errors(shader("c.hlsl", start + "[[vk::binding(0)]] Buffer<uint> own;\n" + KERNEL + "{}", header)));
    }
}
