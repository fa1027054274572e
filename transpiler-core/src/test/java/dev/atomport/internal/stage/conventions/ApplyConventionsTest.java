package dev.atomport.internal.stage.conventions;

import static dev.atomport.internal.stage.normalise.StagePorts.assertHas;
import static dev.atomport.internal.stage.normalise.StagePorts.assertLacks;
import static dev.atomport.internal.stage.normalise.StagePorts.glsl;
import static dev.atomport.internal.stage.normalise.StagePorts.port;

import dev.atomport.Convention;
import dev.atomport.Stage;
import org.junit.jupiter.api.Test;

class ApplyConventionsTest {
    private static final String FRAGMENT =
            "float4 main(float4 p : SV_Position) : SV_Target { return p.xyzz * p.w + p; }";
    private static final String VERTEX =
            "float4 main(float4 p : P) : SV_Position { if (p.x > 0) return -p; return p; }";

    @Test
    void onlyAReadOfWIsInverted() {
        assertHas(
                port(Stage.FRAGMENT, FRAGMENT),
                "gl_FragCoord.xyzz * (1.0 / gl_FragCoord.w) + vec4(gl_FragCoord.xyz, 1.0 / gl_FragCoord.w)");
        assertLacks(port(Stage.FRAGMENT, FRAGMENT, Convention.RAW_POSITION_W), "1.0");
        assertLacks(port(Stage.FRAGMENT, port(Stage.FRAGMENT, FRAGMENT)), "1.0");
    }

    @Test
    void thePositionIsAdjustedAtEveryExitAndOnlyOnRequest() {
        Convention[] both = {Convention.FLIP_Y, Convention.CONVERT_DEPTH_RANGE};
        String adjust = "gl_Position.y = -gl_Position.y; gl_Position.z = 2.0 * gl_Position.z - gl_Position.w;";
        String there = port(Stage.VERTEX, VERTEX, both);
        assertHas(there, adjust + " return;", "gl_Position = p; " + adjust);
        String back = port(Stage.VERTEX, there, both);
        assertLacks(back, ".y");
        assertLacks(back, ".z");
        assertLacks(port(Stage.VERTEX, VERTEX), "gl_Position.");
    }

    @Test
    void aGeometryShaderIsAdjustedBeforeEachVertex() {
        String text = glsl(
                "layout(points) in; layout(points, max_vertices = 1) out; void main() { gl_Position = vec4(1); EmitVertex(); }");
        assertHas(
                port(Stage.GEOMETRY, text, Convention.CONVERT_DEPTH_RANGE),
                "output.position.z = (output.position.z + output.position.w) * 0.5; stream.Append(output);");
    }

    @Test
    void theBaseIsSubtractedThereAndNotAddedBack() {
        String text = "float4 main(uint v : SV_VertexID) : SV_Position { return v; }";
        String there = port(Stage.VERTEX, text, Convention.BASE_VERTEX_AND_INSTANCE);
        assertHas(there, "gl_VertexIndex - gl_BaseVertex");
        assertLacks(port(Stage.VERTEX, there, Convention.BASE_VERTEX_AND_INSTANCE), "BaseVertex");
        assertLacks(port(Stage.VERTEX, text), "BaseVertex");
    }
}
