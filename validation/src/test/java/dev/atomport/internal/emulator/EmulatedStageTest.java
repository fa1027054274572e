package dev.atomport.internal.emulator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.tree.ScalarKind;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class EmulatedStageTest {
    private static final String FRAGMENT = """
            #version 450
            #extension GL_EXT_demote_to_helper_invocation : require
            layout(binding = 0) buffer Data { uint data[]; };
            layout(location = 0) in float value;
            layout(location = 0) out float colour;
            void main() { %s }
            """;

    private static long[] floats(double... values) {
        return Arrays.stream(values).mapToLong(ScalarKind.FLOAT::encode).toArray();
    }

    private static Emulated quad(String body) {
        Emulated shader = Emulated.of("test.frag", FRAGMENT.formatted(body));
        shader.resources.feed(shader.program.inputs().get(0), floats(1, 2, 4, 8));
        shader.dispatch = Dispatch.of(4, 1, 1).checkingRaces();
        return shader;
    }

    private static long[] colours(Emulated shader) {
        return shader.run().output(shader.program.outputs().get(0));
    }

    @Test
    void verticesTurnInputsIntoOutputs() {
        Emulated shader = Emulated.of(
                "test.vert",
                "#version 450\nlayout(location = 0) in vec2 at; void main() { gl_Position = vec4(at, gl_VertexIndex, 1); }");
        assertEquals(
                List.of("at", "gl_VertexIndex"),
                shader.program.inputs().stream().map(StageVariable::name).toList());
        shader.resources
                .feed(shader.program.inputs().get(0), floats(1, 2, 3, 4))
                .feed(shader.program.inputs().get(1), new long[] {7, 9});
        shader.dispatch = Dispatch.of(2, 1, 1);
        assertArrayEquals(floats(1, 2, 7, 1, 3, 4, 9, 1), colours(shader));
    }

    @Test
    void derivativesAreTakenAcrossAQuad() {
        assertArrayEquals(floats(1, 1, 4, 4), colours(quad("colour = dFdxFine(value);")));
        assertArrayEquals(floats(3, 6, 3, 6), colours(quad("colour = dFdyFine(value);")));
        assertArrayEquals(floats(4, 4, 4, 4), colours(quad("colour = fwidthCoarse(value);")));
    }

    @Test
    void aDemotedFragmentFeedsDerivativesButWritesNothing() {
        Emulated shader = quad("if (value == 1.0) demote; colour = dFdx(value); atomicAdd(data[0], 1u);");
        shader.gives(3);
        assertArrayEquals(floats(0, 1, 1, 1), colours(shader));
        assertTrue(shader.run().discarded(0));
        assertFalse(shader.run().discarded(1));
    }

    @Test
    void aDerivativeAfterADiscardIsUndefined() {
        assertEquals(
                "undefined-result",
                quad("if (value == 1.0) discard; colour = dFdx(value);")
                        .finds(Finding.Kind.UNDEFINED)
                        .code());
    }

    @Test
    void theQuadsOfASquareGroupAreSquares() {
        Emulated.of("test.hlsl", """
                RWStructuredBuffer<uint> data : register(u0);
                [numthreads(4, 2, 1)] void main(uint3 at : SV_GroupThreadID, uint index : SV_GroupIndex) {
                    data[index] = ddy_fine(float(at.y * (at.x + 1)));
                }
                """).gives(1, 2, 3, 4, 1, 2, 3, 4);
    }

    @Test
    void aGeometryShaderLeavesEachVertexWithItsStrip() {
        Emulated shader = Emulated.of("test.geom", """
                #version 450
                layout(lines) in;
                layout(line_strip, max_vertices = 4) out;
                layout(location = 0) in float ends[];
                layout(location = 0) out float shade;
                void main() {
                    shade = ends[1]; EmitVertex();
                    shade = ends[0]; EmitVertex();
                    EndPrimitive();
                    shade = 5.0; EmitVertex();
                }
                """);
        shader.resources.feed(shader.program.inputs().get(0), floats(1, 2));
        shader.dispatch = Dispatch.of(1, 1, 1);
        RunResult result = shader.run();
        List<StageVariable> outputs = shader.program.outputs();
        assertArrayEquals(floats(2, 1, 5, 0), result.output(outputs.get(0)));
        assertArrayEquals(new long[] {1, 1, 1, 0}, result.output(outputs.get(1)));
        assertArrayEquals(new long[] {0, 0, 1, 0}, result.output(outputs.get(2)));
    }

    @Test
    void theInvocationsOfAPatchSeeEachOthersOutputsAfterABarrier() {
        Emulated shader = Emulated.of("test.tesc", """
                #version 450
                layout(vertices = 2) out;
                layout(location = 0) in float weights[];
                layout(location = 0) out float doubled[];
                layout(location = 1) out float swapped[];
                void main() {
                    doubled[gl_InvocationID] = 2.0 * weights[gl_InvocationID];
                    barrier();
                    swapped[gl_InvocationID] = doubled[1 - gl_InvocationID];
                }
                """);
        shader.resources.feed(shader.program.inputs().get(0), floats(1, 3));
        shader.dispatch = Dispatch.of(1, 1, 1);
        assertArrayEquals(
                floats(6, 2), shader.run().output(shader.program.outputs().get(1)));
    }
}
