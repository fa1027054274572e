package dev.atomport.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.project.ProjectPlan;
import dev.atomport.internal.project.StagePlan;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Modules without an entry point. */
class ModulesTest {
    private static final String KERNEL = "[numthreads(1, 1, 1)] void main() ";

    private final ProjectPlan plan = new ProjectPlan(StagePlan.NONE);

    private Translation module(String name, String text) {
        return Porter.portModule(Source.of(name, text), Options.defaults(), plan);
    }

    private static List<String> errors(Translation port) {
        return port.diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                .map(diagnostic ->
                        diagnostic.code() + ": " + diagnostic.message().replaceFirst(" cannot be.*|;.*", ""))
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
}
