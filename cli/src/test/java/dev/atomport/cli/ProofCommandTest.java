package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What {@code verify} says with a proof and without one, and of a tree of ports. */
class ProofCommandTest extends WorkspaceTestBase {
    private static final String PUBLISHES = """
            globallycoherent RWStructuredBuffer<uint> words : register(u0);
            [numthreads(4, 1, 1)]
            void main(uint i : SV_GroupIndex) {
                words[1 + i] = i % 4u;
                DeviceMemoryBarrier();
                InterlockedAdd(words[0], 1u);
            }
            """;

    /** Ports a shader to a.comp, with one edit. */
    private void port(String source, String from, String to) {
        work.write("a.hlsl", source);
        String port = work.run("translate a.hlsl").expect(0).out();
        assertTrue(port.contains(from), port);
        work.write("a.comp", port.replace(from, to));
    }

    @Test
    void aProofSparesTheRunsUnlessTheyAreAskedFor() {
        work.write("a.hlsl", PUBLISHES);
        String proved = work.run("verify a.hlsl --require proof").expect(0).out();
        assertTrue(
                proved.endsWith("a.hlsl: proved for every input and schedule, assuming that the source has no race\n"),
                proved);
        work.run("verify a.hlsl --report r.html").expect(0);
        assertEquals(
                2,
                work.read("r.html")
                        .lines()
                        .filter(line -> line.contains("data-is=\"proved\"") && line.contains("<mark>"))
                        .count());
        String run = work.run("verify a.hlsl --inputs 1").expect(0).out();
        assertTrue(run.startsWith(proved) && run.contains("source and port agree"), run);
    }

    @Test
    void aPortThatIsNotProvedIsRunAndFailsOnlyIfAProofIsRequired() {
        port(PUBLISHES, "i % 4u", "min(i, 3u)");
        String out =
                work.run("verify a.hlsl a.comp").expect(0).saying("not-proved").out();
        assertTrue(
                out.contains("a.hlsl: not proved: ") && out.contains(" values compared (evidence, not a proof)"), out);
        work.run("verify a.hlsl a.comp --require proof").expect(1).saying("proof-required");
        work.run("verify a.hlsl a.comp --require runs").expect(2);
    }

    @Test
    void aNarrowerFenceDiffersThoughNoRunShowsIt() {
        port(PUBLISHES, "memoryBarrier", "groupMemoryBarrier(); // ");
        String out = work.run("verify a.hlsl a.comp")
                .expect(1)
                .saying("ordering-differs")
                .saying("a.hlsl:5")
                .saying("a.comp:")
                .out();
        assertTrue(out.contains("source and port differ: the source orders buffer memory for the device"), out);
    }

    @Test
    void runsThatGiveNoValueAreNoAgreement() {
        port("""
                RWStructuredBuffer<float> roots : register(u0);
                [numthreads(4, 1, 1)]
                void main(uint i : SV_GroupIndex) { roots[i] = sqrt(-1.0 - i); }
                """, "sqrt", "abs");
        String out = work.run("verify a.hlsl a.comp")
                .expect(0)
                .saying("nothing-compared")
                .out();
        assertFalse(out.contains("agree"), out);
    }

    @Test
    void resultsAreInTheJsonDocument() throws IOException {
        work.write("a.hlsl", PUBLISHES);
        JsonNode result = new ObjectMapper()
                .readTree(work.run("verify a.hlsl --diagnostics json").expect(0).err())
                .at("/results/0");
        assertEquals("a.hlsl", result.get("shader").asText());
        assertEquals("proved", result.get("outcome").asText());
        assertEquals("[\"the source has no race\"]", result.get("assumptions").toString());
    }

    @Test
    void aTreeOfPortsIsReadFromItsFiles() {
        work.write("src/lib/one.hlsli", "uint one() { return 1u; }\n");
        work.write("src/a.hlsl", "#include \"lib/one.hlsli\"\n" + PUBLISHES.replace("1u", "one()"));
        work.write("src/sub/b.hlsl", PUBLISHES);
        work.run("translate src -o out --keep-includes").expect(0);
        String err = work.run("verify src --port out --require proof")
                .expect(0)
                .saying("2 verified")
                .err();
        assertFalse(err.contains("orphaned-port"), err);
        work.run("verify src out").expect(0).saying("name it with --port");

        work.write("out/stray.comp", Workspace.GLSL);
        work.write("src/c.hlsl", PUBLISHES);
        work.write("out/lib/one.glsl", work.read("out/lib/one.glsl").replace("1u", "2u"));
        work.run("verify src --port out")
                .expect(1)
                .saying("results-differ")
                .saying("missing-port")
                .saying("stray.comp: warning")
                .saying("1 verified, 2 failed");
    }

    @Test
    void aTreeIsReadWithTheLocationsThatItsStagesAgreedOn() {
        work.write("src/a.vs.hlsl", """
                void main(float4 p : POSITION, out float4 at : SV_Position, out float2 uv : UV, out float3 tint : TINT) {
                    at = p; uv = p.xy; tint = p.zyx;
                }
                """);
        work.write("src/a.ps.hlsl", "float4 main(float3 tint : TINT) : SV_Target { return float4(tint, 1); }\n");
        work.run("translate src -o out").expect(0);
        work.run("verify src --port out --require proof").expect(0).saying("2 verified");
    }

    @Test
    void inputsAreSteeredToADifferenceThatGeneratedDataDoesNotReach() throws IOException {
        port("""
                StructuredBuffer<uint2> keys : register(t1);
                RWStructuredBuffer<uint> words : register(u0);
                cbuffer Settings : register(b2) { uint mode; float reach; };
                [numthreads(4, 1, 1)]
                void main(uint i : SV_GroupIndex) {
                    words[i] = i;
                    if (mode + 977u == 52000u && reach > 4000.0 && keys[i].x - keys[i].y == 7001u) {
                        words[i] = 41u;
                    }
                }
                """, "41u", "42u");
        String blind = work.run("verify a.hlsl a.comp --inputs 16")
                .expect(0)
                .saying("no run reached line 8 ")
                .out();
        assertTrue(blind.contains("3 of 4 lines reached (75%)"), blind);
        JsonNode result = new ObjectMapper()
                .readTree(work.run("verify a.hlsl a.comp --inputs 16 --diagnostics json --report r.html")
                        .expect(0)
                        .err())
                .at("/results/0");
        assertEquals(4, result.get("lines").asInt());
        assertEquals(
                "[{\"file\":\"a.hlsl\",\"line\":8}]", result.get("unreached").toString());
        assertTrue(blind.contains("; " + result.get("valuesCompared") + " values compared"), blind);
        String page = work.read("r.html");
        for (String part : List.of(
                "agrees in runs",
                "data-n=\"6\" data-is=\"run\"",
                "data-n=\"8\" data-is=\"unreached\"",
                "<span class=\"literal\">42u</span>;</code></div>\n<div class=\"message counterpart note\">",
                "<span class=\"keyword\">if</span>")) {
            assertTrue(page.contains(part), part);
        }
        work.run("verify a.hlsl a.comp --save-job saved").expect(1).saying("is 41 in the source but 42");
        work.run("verify a.hlsl a.comp --job saved/a.hlsl.json").expect(1).saying("is 41 in the source but 42");
    }

    @Test
    void hullDomainAndGeometryShadersAreRun() {
        Map<String, String> stages = Map.of(
                "tesc",
                        "layout(vertices = 3) out; layout(location = 0) out float b[]; void main() { b[gl_InvocationID] = a[gl_InvocationID] * 2.5;"
                                + " gl_TessLevelOuter[gl_InvocationID] = 1.0; gl_TessLevelInner[0] = 1.0; }",
                "tese", "layout(triangles) in; void main() { gl_Position = vec4(gl_TessCoord, a[2] * 2.5); }",
                "geom",
                        "layout(lines) in; layout(points, max_vertices = 1) out; void main() { gl_Position = vec4(a[1] * 2.5); EmitVertex(); }");
        stages.forEach((stage, code) -> {
            work.write("a." + stage, "#version 450\nlayout(location = 0) in float a[];\n" + code);
            String out = work.run("verify a." + stage + " --inputs 2").expect(0).out();
            assertTrue(out.contains("source and port agree"), out);
            work.write(
                    "b.hlsl", work.run("translate a." + stage).expect(0).out().replace("2.5", "3.5"));
            work.run("verify a." + stage + " b.hlsl").expect(1).saying("results-differ");
        });
    }

    @Test
    void aRayQueryIsProvedOrElseRunOnAMadeUpScene() {
        String shader = """
                RaytracingAccelerationStructure scene : register(t1);
                RWStructuredBuffer<uint> hits : register(u0);
                [numthreads(4, 1, 1)]
                void main(uint i : SV_GroupIndex) {
                    RayDesc ray = { float3(i, 0, 0), 0.25, float3(0, 1, 0), 100 };
                    RayQuery<RAY_FLAG_FORCE_OPAQUE> query;
                    query.TraceRayInline(scene, 0, 0xFF, ray);
                    query.Proceed();
                    hits[i] = query.CommittedStatus() == COMMITTED_NOTHING ? 0 : asuint(query.CommittedRayT());
                }
                """;
        port(shader, "0.25", "1.5");
        work.run("verify a.hlsl --require proof").expect(0);
        assertTrue(work.run("verify a.hlsl --inputs 1").expect(0).out().contains("rays met a made-up scene"));
        work.run("verify a.hlsl a.comp --save-job saved").expect(1).saying("results-differ");
        work.run("verify a.hlsl a.comp --job saved/a.hlsl.json").expect(1).saying("results-differ");
        work.run("run a.hlsl").expect(1).saying("not-emulated");
        port(shader, "binding = 1", "binding = 2");
        work.run("verify a.hlsl a.comp").expect(1).saying("interface-differs");
        work.write("unused.hlsl", "RaytracingAccelerationStructure scene : register(t1);\n" + PUBLISHES);
        work.run("verify unused.hlsl --inputs 2").expect(0);
    }

    @Test
    void theSearchThrowsSpecializationConstantsAndLengthensBuffers() {
        port("""
                [[vk::constant_id(3)]] const bool LATE = false;
                RWStructuredBuffer<uint> words : register(u0);
                [numthreads(4, 1, 1)]
                void main(uint i : SV_GroupIndex) {
                    words[i] = i;
                    if (LATE) {
                        words[5000 + i] = 41u;
                    }
                }
                """, "41u", "42u");
        work.run("verify a.hlsl a.comp --save-job saved").expect(1).saying("is 41 in the source but 42");
        assertTrue(work.read("saved/a.hlsl.json").contains("constants"));
        work.run("verify a.hlsl a.comp --job saved/a.hlsl.json").expect(1).saying("is 41 in the source but 42");
    }

    @Test
    void aSquareMatrixThatIsStoredTransposedKeepsItsInterface() {
        port("""
                struct Bases { row_major float2x2 a; float2x2 b; };
                StructuredBuffer<Bases> bases : register(t0);
                RWStructuredBuffer<float> sum : register(u1);
                [numthreads(1, 1, 1)] void main() { sum[0] = bases[0].a._12 + bases[1].b._12; }
                """, "b[1].x", "b[0].y");
        work.run("verify a.hlsl --require proof").expect(0);
        work.run("verify a.hlsl a.comp").expect(1).saying("results-differ");
    }

    @Test
    void theViewsOfAHeapMayBeDeclaredInAnyOrder() {
        String flat = "layout(binding = 0) uniform texture2D flats[4];\n";
        String deep = "layout(binding = 0) uniform texture3D deeps[4];\n";
        String shader = """
                #version 450
                #extension GL_EXT_samplerless_texture_functions : require
                %slayout(location = 0) out vec4 colour;
                void main() { colour = texelFetch(flats[0], ivec2(0), 0) + texelFetch(deeps[1], ivec3(0), 0); }
                """;
        work.write("a.frag", shader.formatted(flat + deep));
        work.write("b.frag", shader.formatted(deep + flat));
        work.run("verify a.frag --port b.frag --require proof").expect(0);
        work.write("b.frag", shader.formatted(flat + deep.replace("3D", "2DArray")));
        work.run("verify a.frag --port b.frag").expect(1).saying("interface-differs");
    }
}
