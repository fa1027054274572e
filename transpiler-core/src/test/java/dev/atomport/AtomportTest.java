package dev.atomport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AtomportTest {
    private static final Source TOGGLE = Source.of("toggle.hlsl", """
            #define LANES 64
            RWStructuredBuffer<uint> words : register(u3, space1);

            // Toggles one bit per lane.
            [numthreads(LANES, 1, 1)]
            void main(uint3 id : SV_DispatchThreadID) {
                uint before;
                InterlockedXor(words[0], 1u << (id.x & 31), before); // what it was
                words[id.x + 1] = before;
            }
            """);

    @Test
    void givesTextAndBindings() {
        Translation port = Atomport.translate(TOGGLE, Options.defaults());
        assertEquals("""
                #version 450

                #define LANES 64
                layout(std430, set = 1, binding = 3) buffer WordsBlock { uint words[]; };

                layout(local_size_x = LANES) in;

                // Toggles one bit per lane.
                void main() {
                    uvec3 id = gl_GlobalInvocationID;
                    uint before = atomicXor(words[0], 1u << (id.x & 31u)); // what it was
                    words[id.x + 1u] = before;
                }
                """, port.text());
        assertEquals(List.of(), port.diagnostics());
        Reflection reflection = port.reflection().orElseThrow();
        assertEquals(List.of(64, 1, 1), reflection.groupSize());
        Reflection.Resource words = reflection.resources().get(0);
        assertEquals("words 1 3", words.name() + " " + words.set() + " " + words.binding());
    }

    /** It is no feature test, since Debian's spirv-val is older than the extension. */
    @Test
    void aMeshShadersQuadsTakeKhronossExtension() {
        String port = Atomport.translate(Source.of("quads.hlsl", """
                        struct Vertex { float4 position : SV_Position; };
                        [outputtopology("line")] [numthreads(4, 1, 1)]
                        void main(uint i : SV_GroupIndex, out vertices Vertex ends[4], out indices uint2 lines[1]) {
                            SetMeshOutputCounts(4, 0);
                            ends[i].position = QuadReadAcrossX(float(i));
                        }
                        """), Options.defaults())
                .text();
        assertEquals(
                List.of(
                        "#extension GL_KHR_compute_shader_derivatives : require",
                        "layout(local_size_x = 4, derivative_group_linearKHR) in;"),
                port.lines().filter(line -> line.contains("derivative")).toList());
    }

    @Test
    void portedBackItIsTheSourceAgain() {
        String port = Atomport.translate(TOGGLE, Options.defaults()).text();
        String back = Atomport.translate(Source.of("toggle.comp", port), Options.defaults())
                .text();
        assertEquals(TOGGLE.text().replace("31)", "31u)").replace("+ 1]", "+ 1u]"), back);
    }

    @Test
    void aFailureHasDiagnosticsAndNoText() {
        Source wrong = Source.of("wrong.hlsl", "[numthreads(1, 1, 1)] void main() {\n  a = 1;\n  b = 2;\n}");
        Translation port = Atomport.translate(wrong, Options.defaults());
        assertFalse(port.succeeded());
        assertEquals("", port.text());
        assertEquals(
                List.of("wrong.hlsl:2:3", "wrong.hlsl:3:3"),
                port.diagnostics().stream().map(d -> d.location().toString()).toList());
    }

    @Test
    void manyThreadsGetTheSamePort() {
        Set<String> ports = IntStream.range(0, 64)
                .parallel()
                .mapToObj(i -> Atomport.translate(TOGGLE, Options.defaults()).text())
                .collect(Collectors.toSet());
        assertEquals(Set.of(Atomport.translate(TOGGLE, Options.defaults()).text()), ports);
    }

    @Test
    void aLongChainNeedsNoStackOfTheCallers() throws InterruptedException {
        Source chain = Source.of(
                "chain.hlsl",
                "[numthreads(1, 1, 1)] void main(uint i : SV_GroupIndex) { i = i" + " + i".repeat(2000) + "; }");
        List<Translation> ports = new ArrayList<>();
        Thread small =
                new Thread(null, () -> ports.add(Atomport.translate(chain, Options.defaults())), "small", 256 << 10);
        small.start();
        small.join();
        assertTrue(ports.get(0).succeeded());
    }
}
