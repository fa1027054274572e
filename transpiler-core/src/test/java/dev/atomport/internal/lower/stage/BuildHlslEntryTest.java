package dev.atomport.internal.lower.stage;

import static dev.atomport.internal.check.entry.StagePorts.assertHas;
import static dev.atomport.internal.check.entry.StagePorts.assertLacks;
import static dev.atomport.internal.check.entry.StagePorts.assertRefused;
import static dev.atomport.internal.check.entry.StagePorts.glsl;
import static dev.atomport.internal.check.entry.StagePorts.port;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Stage;
import dev.atomport.Translation;
import dev.atomport.internal.check.entry.StagePorts;
import org.junit.jupiter.api.Test;

class BuildHlslEntryTest {
    private static final String COMPUTE = "layout(local_size_x = 8) in; layout(binding = 0) buffer B { uint w[]; };";

    @Test
    void aLocalThatNamesASystemValueBecomesTheParameter() {
        String port =
                port(Stage.COMPUTE, glsl(COMPUTE + "void main() { uvec3 id = gl_GlobalInvocationID; w[id.x] = 1u; }"));
        assertHas(port, "[numthreads(8, 1, 1)] void main(uint3 id : SV_DispatchThreadID) { w[id.x] = 1u; }");
    }

    @Test
    void aLocalThatChangesDoesNotStandForOtherMentions() {
        String body = "void main() { uint i = gl_LocalInvocationIndex; i++; w[i] = gl_LocalInvocationIndex; }";
        assertHas(
                port(Stage.COMPUTE, glsl(COMPUTE + body)),
                "uint i = localInvocationIndex; i++; w[i] = localInvocationIndex;");
    }

    @Test
    void onlyWhatOtherFunctionsNeedIsAStaticAndItGoesOnTheWayBack() {
        String body = "uint lane() { return gl_LocalInvocationIndex; } void main() { w[lane()] = gl_WorkGroupID.x; }";
        String there = port(Stage.COMPUTE, glsl(COMPUTE + body));
        assertHas(there, "static uint localInvocationIndex;", "localInvocationIndex = groupIndex;");
        assertLacks(there, "static uint3");
        assertHas(
                port(Stage.COMPUTE, there),
                "uint lane() { return gl_LocalInvocationIndex; }",
                "void main() { w[lane()] = gl_WorkGroupID.x; }");
    }

    @Test
    void anInitialiserThatReadsAnInputWaitsForIt() {
        String body = "uint a = gl_LocalInvocationIndex; uint b = a + 1u; const uint c = 2u; void main() { w[b] = c; }";
        assertHas(
                port(Stage.COMPUTE, glsl(COMPUTE + body)),
                "static const uint c = 2u;",
                "a = localInvocationIndex; b = a + 1u; w[b] = c;");
    }

    @Test
    void stagesPortedAloneHaveTheSameFieldsInTheSameOrder() {
        String fields = "{ float4 position : SV_Position; nointerpolation int a : TEXCOORD0; float2 b : TEXCOORD1; }";
        String vertex =
                "layout(location = 1) out vec2 b; layout(location = 0) flat out int a; void main() { gl_Position = vec4(1); }";
        String fragment = "layout(location = 0) in V { flat int a; vec2 b; } v; layout(location = 0) out vec4 c;"
                + "void main() { c = v.b.xyxy; }";
        assertHas(port(Stage.VERTEX, glsl(vertex)), fields, "output.a = 0;");
        assertHas(port(Stage.FRAGMENT, glsl(fragment)), fields, "float4 main(V v) : SV_Target", "float4 c = v.b.xyxy;");
    }

    @Test
    void variablesWithoutLocationsAreMatchedByName() {
        String port = port(
                Stage.VERTEX, "#version 330\nout vec2 uv0; out float fog; void main() { uv0 = vec2(1); fog = 1.0; }");
        assertHas(port, "float fog : FOG;", "float2 uv0 : UV0_;");
    }

    @Test
    void aGapKeepsItsLocationsAndIsReported() {
        Translation port = StagePorts.translate(
                Stage.FRAGMENT, glsl("layout(location = 2) in float x; void main() { gl_FragDepth = x; }"));
        assertHas(port.text(), "[[vk::location(2)]] float x : TEXCOORD2;", "float main(PSInput input) : SV_Depth");
        assertTrue(StagePorts.codes(port).contains("location-skipped"));
    }

    @Test
    void aStructVaryingIsSplitAndAssignedWhole() {
        String text =
                "struct S { float a; vec2 b; }; layout(location = 3) out S s; layout(location = 0) out float f; void main() { s = S(1.0, vec2(2)); }";
        assertHas(port(Stage.VERTEX, glsl(text)), "s_a : TEXCOORD3;", "s_b : TEXCOORD4;", "output.s_a = 1.0;");
    }

    @Test
    void manyClipDistancesTakeTwoRegisters() {
        String text =
                "out float gl_ClipDistance[5]; void main() { for (int i = 0; i < 5; i++) gl_ClipDistance[i] = 1.0; }";
        assertHas(
                port(Stage.VERTEX, glsl(text)),
                "float3 clipDistance[2] : SV_ClipDistance;",
                "output.clipDistance[i / 3][i % 3] = 1.0;");
    }

    @Test
    void aFunctionThatEmitsIsGivenTheStreamAndThePrimitive() {
        String text = "layout(lines) in; layout(triangle_strip, max_vertices = 3) out;"
                + "void put(int i) { gl_Position = gl_in[i].gl_Position; EmitVertex(); } void main() { put(gl_in.length() - 1); }";
        assertHas(
                port(Stage.GEOMETRY, glsl(text)),
                "void put(int i, GSInput input[2], inout TriangleStream<GSOutput> stream)",
                "[maxvertexcount(3)] void main(line GSInput input[2],",
                "put(2 - 1, input, stream);");
    }

    @Test
    void aDomainShaderSaysWhatItsHullShaderNeeds() {
        String text = "layout(quads, fractional_even_spacing, cw) in;"
                + "void main() { for (int i = 0; i < 16; i++) gl_Position += gl_in[i].gl_Position * gl_TessCoord.xyzz; }";
        Translation port = StagePorts.translate(Stage.DOMAIN, glsl(text));
        assertHas(
                port.text(),
                "[domain(\"quad\")]",
                "OutputPatch<DSInput, 16> input, float2 tessCoord",
                "float3(tessCoord, 0.0).xyzz");
        assertHas(
                port.diagnostics().toString(), "[partitioning(\"fractional_even\")] [outputtopology(\"triangle_cw\")]");
    }

    @Test
    void refusesMoreTargetsAndControlPointsThanHlslHas() {
        String targets = "layout(location = 6) out vec4 c[%d]; void main() { c[0] = vec4(1); }";
        assertHas(port(Stage.FRAGMENT, glsl(targets.formatted(2))), "SV_Target6");
        assertRefused("too-many-targets", Stage.FRAGMENT, glsl(targets.formatted(3)));
        String points = "layout(vertices = %d) out; void main() { gl_out[gl_InvocationID].gl_Position = vec4(1); }";
        assertHas(port(Stage.HULL, glsl(points.formatted(32))), "[outputcontrolpoints(32)]");
        assertRefused("too-many-control-points", Stage.HULL, glsl(points.formatted(33)));
    }

    @Test
    void refusesWhatHlslHasNoSemanticFor() {
        assertRefused(
                "no-semantic-for-builtin", Stage.FRAGMENT, glsl("void main() { gl_FragDepth = gl_PointCoord.x; }"));
        assertRefused(
                "group-too-large",
                Stage.COMPUTE,
                glsl("layout(local_size_x = 64, local_size_y = 64) in; void main() {}"));
        assertRefused(
                "shared-location",
                Stage.VERTEX,
                glsl("layout(location = 0, component = 1) out float x; void main() {}"));
    }

    @Test
    void aMacroThatNamesALocationIsKept() {
        String text =
                "#define BASE 0\nlayout(location = BASE) out V { mat2 m; float a; float b; } v; void main() { v.a = 1.0; }";
        assertHas(
                port(Stage.VERTEX, glsl(text)),
                "[[vk::location(BASE)]]",
                "[[vk::location(BASE + 2)]] float a",
                "[[vk::location(BASE + 3)]] float b");
        assertLacks(port(Stage.VERTEX, glsl(text.replace("= BASE", "= 0"))), "vk::location");
    }

    @Test
    void aCommentedOutputGetsAFieldToStandBy() {
        String text = "layout(location = 0) out vec4 outColor; // premultiplied\nvoid main() { outColor = vec4(1); }";
        assertHas(port(Stage.FRAGMENT, glsl(text)), "float4 outColor : SV_Target; // premultiplied };");
        assertHas(
                port(Stage.FRAGMENT, glsl(text.replace("// premultiplied", ""))),
                "float4 main() : SV_Target",
                "return outColor;");
    }

    @Test
    void aLayoutsCommentsGoWithItsAttribute() {
        String text = "uint a;\n// One wave.\nlayout(local_size_x = 8) in; // as the host\nuint b;\nvoid main() {}";
        assertHas(
                port(Stage.COMPUTE, glsl(text)),
                "static uint b; // One wave. [numthreads(8, 1, 1)] // as the host void main()");
    }

    @Test
    void onlyDualSourceBlendingStatesIndices() {
        String first = "#define AT 0\nlayout(location = AT, index = 0) out vec4 a;";
        assertLacks(port(Stage.FRAGMENT, glsl(first + "void main() {}")), "vk::index");
        assertHas(
                port(Stage.FRAGMENT, glsl(first + "layout(location = AT, index = 1) out vec4 b; void main() {}")),
                "[[vk::index(0)]] float4 a",
                "[[vk::index(1)]] float4 b");
    }
}
