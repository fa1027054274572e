package dev.atomport.internal.lower.stage;

import static dev.atomport.internal.check.entry.StagePorts.assertHas;
import static dev.atomport.internal.check.entry.StagePorts.assertLacks;
import static dev.atomport.internal.check.entry.StagePorts.assertRefused;

import dev.atomport.Stage;
import dev.atomport.internal.check.entry.StagePorts;
import org.junit.jupiter.api.Test;

class SplitHullTest {
    private static final String POINT = "o[gl_InvocationID] = n[gl_InvocationID];";

    private static String shader(String body) {
        return StagePorts.glsl(
                "layout(vertices = 3) out; layout(location = 0) in float n[]; layout(location = 0) out float o[];"
                        + "layout(binding = 0) buffer B { uint count[]; }; void main() {" + body + "}");
    }

    private static String port(String body) {
        return StagePorts.port(Stage.HULL, shader(body));
    }

    @Test
    void theFirstInvocationsWorkBecomesThePatchFunction() {
        String port = port(
                POINT + "barrier(); if (gl_InvocationID == 0) { gl_TessLevelInner[0] = o[1] + n[gl_InvocationID]; }");
        assertHas(
                port,
                "HSConstants patchConstants(",
                "constants.tessLevelInner = points[1].o + input[0].n;",
                "[domain(\"tri\")]",
                "output.o = input[invocationId].n;");
        assertLacks(port, "Barrier");
    }

    @Test
    void aLocalGoesToEachPhaseThatNeedsIt() {
        String port = port(
                "float both = n[0]; float one = n[1]; gl_TessLevelOuter[3] = both + one; o[gl_InvocationID] = both;");
        assertHas(port, "float both", "float one", "[domain(\"quad\")]", "float both = input[0].n; output.o = both;");
    }

    @Test
    void whatEachInvocationContributesIsDoneInALoop() {
        assertHas(
                port("gl_TessLevelOuter[gl_InvocationID] = 2.0;"),
                "controlPoint < 3",
                "constants.tessLevelOuter[controlPoint] = 2.0;");
        assertHas(port("gl_TessLevelInner[0] = float(atomicAdd(count[0], 1u));"), "controlPoint < 3", "InterlockedAdd");
    }

    @Test
    void aShaderWithoutPatchWorkKeepsItsBody() {
        assertHas(
                port("if (gl_InvocationID == 0) atomicAdd(count[0], 1u);" + POINT),
                "HSOutput main(",
                "== 0) InterlockedAdd",
                "output.o =");
    }

    @Test
    void refusesWhatTwoPhasesCannotDo() {
        assertRefused("hull-reads-other-point", Stage.HULL, shader(POINT + "barrier(); o[gl_InvocationID] += o[0];"));
        assertRefused(
                "hull-order",
                Stage.HULL,
                shader("gl_TessLevelInner[0] = 1.0; barrier(); o[gl_InvocationID] = gl_TessLevelInner[0];"));
        assertRefused(
                "hull-order", Stage.HULL, shader(POINT + "barrier(); gl_TessLevelInner[0] = o[0]; barrier();" + POINT));
        assertRefused("hull-order", Stage.HULL, shader("if (n[0] > 0.0) return; gl_TessLevelInner[0] = 1.0;"));
        assertRefused(
                "hull-statement-mixes-phases",
                Stage.HULL,
                shader("float a = float(atomicAdd(count[0], 1u)); gl_TessLevelInner[0] = a; o[gl_InvocationID] = a;"));
    }
}
