package dev.atomport.internal.check.entry;

import static dev.atomport.internal.check.entry.StagePorts.assertHas;
import static dev.atomport.internal.check.entry.StagePorts.assertLacks;
import static dev.atomport.internal.check.entry.StagePorts.assertRefused;
import static dev.atomport.internal.check.entry.StagePorts.port;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.Translation;
import java.util.List;
import org.junit.jupiter.api.Test;

class NormaliseEntryTest {
    private static final String PIPELINE = """
            struct Varyings {
                float4 position : SV_Position;
                float2x2 frame : FRAME;
                uint material : MATERIAL; // which one
            };
            Varyings vs(float4 p : POSITION) {
                Varyings o;
                o.position = p; o.frame = 1; o.material = 2;
                return o;
            }
            float4 ps(Varyings i) : SV_Target1 { clip(i.frame[0]); return i.material; }
            """;
    private static final String TESSELLATION = """
            struct Point { float3 p : POSITION; };
            struct Patch { float outer[3] : SV_TessFactor; float inner : SV_InsideTessFactor; float3 mid : MID; };
            Patch levels(OutputPatch<Point, 3> done) {
                Patch c;
                for (int i = 0; i < 3; i++) c.outer[i] = 2;
                c.inner = 3; c.mid = done[2].p;
                return c;
            }
            [domain("tri")] [partitioning("fractional_odd")] [outputtopology("triangle_cw")]
            [outputcontrolpoints(3)] [patchconstantfunc("levels")]
            Point hs(InputPatch<Point, 3> points, uint i : SV_OutputControlPointID) { %s return points[i]; }
            [domain("tri")] float4 ds(Patch c, const OutputPatch<Point, 3> points) : SV_Position {
                return float4(c.mid + points[1].p, 1);
            }
            """;

    @Test
    void computeParametersBecomeLocalsWithTheirComments() {
        String text =
                "[numthreads(8, 1, 2)]\nvoid blur(uint2 id : SV_DispatchThreadID, // where\n uint lane : SV_GroupIndex) {\n}";
        assertHas(
                port(Stage.COMPUTE, text),
                "layout(local_size_x = 8, local_size_z = 2) in;",
                "void main() { uvec2 id = gl_GlobalInvocationID.xy; // where uint lane = gl_LocalInvocationIndex;");
    }

    @Test
    void commentsOnAttributesGoWithWhatTheyDescribe() {
        String text = "[RootSignature(\"UAV(u0)\")]\n[numthreads(8, 1, 1)] // one wave\nvoid main() {}";
        assertHas(
                port(Stage.COMPUTE, text),
                "layout(local_size_x = 8) in; // one wave",
                "// Root signature: UAV(u0) void main()");
    }

    @Test
    void twoStagesOfOneFileGetTheSameLocationsAndNoneOfEachOthersCode() {
        String vertex = port(Stage.VERTEX, PIPELINE);
        assertHas(
                vertex,
                "(location = 0) out mat2 frame;",
                "(location = 2) flat out uint material; // which one",
                "gl_Position = p;");
        assertLacks(vertex, "discard");
        assertLacks(vertex, "Varyings");
        assertHas(
                port(Stage.FRAGMENT, PIPELINE),
                "(location = 0) in mat2 frame;",
                "(location = 2) flat in uint material;",
                "(location = 1) out vec4 outColor;");
    }

    @Test
    void aZeroSurvivesOnlyWhereItCanBeSeen() {
        String text = "struct O { float4 p : SV_Position; float a : A; float b : B; };"
                + "O main(float x : X) { O o = (O) 0; o.p = x; o.a += x; if (x > 0) return o; o.b = x; return o; }";
        String port = port(Stage.VERTEX, text);
        assertHas(port, "a = 0.0; b = 0.0; gl_Position = vec4(x);");
        assertLacks(port, "vec4(0");
        String parameter =
                "struct O { float4 p : SV_Position; float a : A; }; void main(out O o) { o = (O) 0; o.p = 1; }";
        assertHas(port(Stage.VERTEX, parameter), "{ a = 0.0; gl_Position = vec4(1");
    }

    @Test
    void anInputThatIsWrittenOrPassedWholeIsCopied() {
        assertHas(port(Stage.FRAGMENT, "float4 main(float4 c : C) : SV_Target { c *= 2; return c; }"), "vec4 c = inC;");
        String whole =
                "struct I { float4 c : C; }; float4 f(I i) { return i.c; } float4 main(I v) : SV_Target { return f(v); }";
        assertHas(port(Stage.FRAGMENT, whole), "I v = I(c);", "outColor = f(v);");
    }

    @Test
    void anInoutParameterIsWrittenOutAtEveryReturn() {
        String text = "void main(inout float4 p : SV_Position) { if (p.x > 0) return; p = -p; }";
        assertHas(port(Stage.VERTEX, text), "vec4 p = inP;", "gl_Position = p; return;", "p = -p; gl_Position = p; }");
    }

    @Test
    void clipDistancesAreJoinedByTheirIndices() {
        String text =
                "void main(out float4 p : SV_Position, out float2 b : SV_ClipDistance1, out float a : SV_ClipDistance0) {"
                        + "p = 0; a = 1; b.x = 2; b[1] = 3; }";
        assertHas(
                port(Stage.VERTEX, text), "gl_ClipDistance[0] = 1", "gl_ClipDistance[1] = 2", "gl_ClipDistance[2] = 3");
    }

    @Test
    void depthCoverageAndPointSizeAreBuiltIns() {
        String text =
                "void main(uint c : SV_Coverage, out uint m : SV_Coverage, out float d : SV_DepthLessEqual) { m = c; d = 1; }";
        assertHas(
                port(Stage.FRAGMENT, text),
                "depth_less",
                "gl_SampleMaskIn[0]",
                "gl_SampleMask[0] = int(c);",
                "gl_FragDepth = 1");
        String size =
                "float4 main([[vk::builtin(\"PointSize\")]] out float s : PSIZE) : SV_Position { s = 2; return 0; }";
        assertHas(port(Stage.VERTEX, size), "gl_PointSize = 2");
    }

    @Test
    void anEntryThatIsCalledStaysAFunction() {
        String text = "float4 shade(float4 c : C) : SV_Target { return c; } float4 twice() { return shade(1) * 2; }"
                + "float main(float x) { return x; }";
        Translation port = Atomport.translate(
                Source.of("a.hlsl", text), Options.builder().entry("shade").build());
        assertHas(port.text(), "vec4 shade(vec4 c)", "float mainBody(float x)", "void main() { outColor = shade(c); }");
    }

    @Test
    void aVertexThatOutlivesAnAppendStaysAVariable() {
        String text = "struct V { float4 p : SV_Position; float c : C; };"
                + "[maxvertexcount(2)] void main(point V v[1], inout LineStream<V> s) { V o; o.c = 1;"
                + "o.p = v[0].p; s.Append(o); %s o.p = 0; s.Append(o); s.RestartStrip(); }";
        assertHas(
                port(Stage.GEOMETRY, text.formatted("")),
                "line_strip",
                "outC = o.c; EmitVertex();",
                "outC = o.c; EmitVertex();",
                "EndPrimitive();");
        assertHas(
                port(Stage.GEOMETRY, text.formatted("o.c = 2;")),
                "gl_Position = gl_in[0].gl_Position; EmitVertex(); outC = 2");
    }

    @Test
    void patchConstantsFollowTheControlPoints() {
        assertHas(
                port(Stage.HULL, TESSELLATION.formatted("")),
                "(location = 1) patch out vec3 mid;",
                "gl_TessLevelOuter[i] = 2",
                "mid = outP[2];",
                "outP[gl_InvocationID] = p[i]; barrier(); if (gl_InvocationID == 0) { levels(); }");
        assertHas(
                port(Stage.HULL, TESSELLATION.formatted("if (i == 0) return points[1];")),
                "= hs(",
                "barrier();",
                "levels();");
    }

    @Test
    void aDomainShaderTakesSpacingAndWindingFromItsHullShader() {
        String text = TESSELLATION.formatted("");
        assertHas(
                port(Stage.DOMAIN, text),
                "(location = 1) patch in vec3 mid;",
                "layout(triangles, fractional_odd_spacing, cw) in;");
        Options openGl =
                Options.builder().stage(Stage.DOMAIN).target(GlslTarget.OPENGL).build();
        assertHas(Atomport.translate(Source.of("a", text), openGl).text(), "fractional_odd_spacing, ccw)");
        Translation alone = StagePorts.translate(Stage.DOMAIN, text.replace("[partitioning(\"fractional_odd\")]", ""));
        assertTrue(StagePorts.codes(alone).contains("tessellator-unknown"));
    }

    @Test
    void warnsOfOutputsThatDxcTakesAndGlslDoesNot() {
        String located = "void main([[vk::location(%d)]] out float c : C) { c = 0; }";
        assertEquals(List.of(), StagePorts.codes(StagePorts.translate(Stage.VERTEX, located.formatted(4094))));
        assertEquals(
                List.of("beyond-glsl"), StagePorts.codes(StagePorts.translate(Stage.VERTEX, located.formatted(4095))));
        assertEquals(
                List.of("beyond-glsl"),
                StagePorts.codes(StagePorts.translate(Stage.FRAGMENT, "double main() : SV_Target { return 0; }")));
        assertEquals(
                List.of("beyond-glsl"),
                StagePorts.codes(
                        StagePorts.translate(Stage.VERTEX, "void main(out float4 c[3] : SV_ClipDistance) {}")));
    }

    @Test
    void refusesWhatHasNoPlaceInTheStage() {
        assertRefused("missing-semantic", Stage.FRAGMENT, "float4 main(float x) : SV_Target { return x; }");
        assertRefused(
                "misplaced-semantic", Stage.VERTEX, "float4 main(bool f : SV_IsFrontFace) : SV_Position { return f; }");
        assertRefused(
                "repeated-semantic",
                Stage.VERTEX,
                "float4 main(float a : A, float b : a0) : SV_Position { return a; }");
        assertRefused("semantic-type", Stage.VERTEX, "float3 main() : SV_Position { return 0; }");

        assertRefused("missing-entry-attribute", Stage.COMPUTE, "void main(uint i : SV_GroupIndex) {}");
        assertRefused("bad-entry-attribute", Stage.COMPUTE, "[numthreads(1, 1, 65)] void main() {}");
        String shared = "static float s;" + TESSELLATION.formatted("s = 1;").replace("c.inner = 3", "c.inner = s");
        assertRefused("static-shared-by-phases", Stage.HULL, shared);
    }
}
