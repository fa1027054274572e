package dev.atomport.internal.validate;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.Translation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An atomic in each of the six stages, there and back from each language. HLSL is compiled only where DXC is found. */
class SixStagesTest {
    private static final String HLSL = """
            RWStructuredBuffer<uint> hits : register(u1);
            uint hit() { uint before; InterlockedAdd(hits[0], 1, before); return before; }
            struct Vertex { float4 position : SV_Position; uint order : ORDER; };
            struct Levels { float outer[3] : SV_TessFactor; float inner : SV_InsideTessFactor; };

            [numthreads(8, 1, 1)] void count(uint i : SV_GroupIndex) { hits[i + 1] = hit(); }
            Vertex place(float4 position : POSITION) { Vertex v = { position, hit() }; return v; }
            Levels levels() { return (Levels) 2; }
            [domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")]
            [outputcontrolpoints(3)] [patchconstantfunc("levels")]
            Vertex control(InputPatch<Vertex, 3> points, uint i : SV_OutputControlPointID) {
                Vertex v = points[i];
                v.order = hit();
                return v;
            }
            [domain("tri")] Vertex evaluate(Levels l, float3 at : SV_DomainLocation, const OutputPatch<Vertex, 3> points) {
                Vertex v = { points[0].position * at.x + points[2].position * at.z, hit() };
                return v;
            }
            [maxvertexcount(1)] void pick(triangle Vertex corners[3], inout PointStream<Vertex> points) {
                points.Append(corners[hit() % 3]);
            }
            float4 shade(Vertex v) : SV_Target { return v.position / (hit() + v.order); }
            """;
    private static final String GLSL = """
            #version 450
            layout(binding = 1) buffer Hits { uint hits[]; };
            float hit() { return float(atomicAdd(hits[0], 1u)); }
            """;

    private static String glslStage(Stage stage) {
        return switch (stage) {
            case COMPUTE ->
                "layout(local_size_x = 8) in; void main() { hits[gl_LocalInvocationIndex + 1u] = uint(hit()); }";
            case VERTEX -> "layout(location = 0) in vec3 p; void main() { gl_Position = vec4(p, hit()); }";
            case HULL -> """
                layout(vertices = 3) out;
                void main() {
                    gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;
                    gl_TessLevelOuter[gl_InvocationID] = 2.0;
                    if (gl_InvocationID == 0) { gl_TessLevelInner[0] = hit(); }
                }
                """;
            case DOMAIN ->
                "layout(triangles) in; void main() { gl_Position = gl_in[2].gl_Position * vec4(gl_TessCoord, hit()); }";
            case GEOMETRY -> """
                layout(triangles) in;
                layout(points, max_vertices = 1) out;
                void main() { gl_Position = gl_in[int(hit()) % 3].gl_Position; EmitVertex(); }
                """;
            default -> "layout(location = 0) out vec4 colour; void main() { colour = gl_FragCoord / hit(); }";
        };
    }

    @ParameterizedTest
    @EnumSource(names = {"COMPUTE", "VERTEX", "HULL", "DOMAIN", "GEOMETRY", "FRAGMENT"})
    void fromHlsl(Stage stage) {
        portAndCheck(portAndCheck(HLSL, stage, "atomicAdd("), stage, "InterlockedAdd(");
    }

    @ParameterizedTest
    @EnumSource(names = {"COMPUTE", "VERTEX", "HULL", "DOMAIN", "GEOMETRY", "FRAGMENT"})
    void fromGlsl(Stage stage) {
        portAndCheck(portAndCheck(GLSL + glslStage(stage), stage, "InterlockedAdd("), stage, "atomicAdd(");
    }

    private static String portAndCheck(String text, Stage stage, String atomic) {
        Options options = Options.builder().stage(stage).build();
        Translation port = Atomport.translate(Source.of("shader", text), options);
        assertTrue(port.succeeded(), () -> port.diagnostics().toString());
        assertTrue(port.text().contains(atomic), port.text());
        try (Validator validator = Validators.open(Validators.Kind.EMBEDDED, null, System.getenv())) {
            Verdict verdict = validator.validate(Candidate.ofPort("port", port, options));
            boolean passed =
                    port.language() == Language.GLSL ? verdict.outcome() == Verdict.Outcome.VALID : !verdict.failed();
            assertTrue(passed, () -> verdict + "\n" + port.text());
        }
        return port.text();
    }
}
