package dev.atomport.internal.job.inputs;

import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.Set;

/** The system values that the pipeline cannot give freely. */
final class SystemInputs {
    /** Fragments cover a row of so many quads over and over, so that some share a pixel. */
    private static final int QUADS_IN_A_ROW = 2;

    private static final Set<SystemValue> FREE = Set.of(
            SystemValue.POSITION,
            SystemValue.POINT_SIZE,
            SystemValue.TESS_LEVEL_OUTER,
            SystemValue.TESS_LEVEL_INNER,
            SystemValue.FRONT_FACING,
            SystemValue.POINT_COORD,
            SystemValue.BARYCENTRICS,
            SystemValue.LINEAR_BARYCENTRICS,
            SystemValue.CLIP_DISTANCE,
            SystemValue.CULL_DISTANCE);

    private SystemInputs() {}

    /** Whether an input may hold any values. */
    static boolean isFree(StageVariable port) {
        return port.system() == null || FREE.contains(port.system());
    }

    /** Fills the memory of an input, and says whether it is one of those that cannot be drawn at random. */
    static boolean fill(IrShader shader, StageVariable port, HostMemory memory) {
        SystemValue system = port.system();
        if (system == null || isFree(port)) {
            return false;
        }
        int[] index = {0};
        memory.forEachCell((offset, cell) -> {
            int invocation = index[0] / port.components();
            double value = value(shader, system, invocation, index[0]++ % port.components());
            cell.write(
                    memory.resource().bytes(),
                    offset,
                    cell.kind().isFloating() ? cell.kind().encode(value) : (long) value);
        });
        return true;
    }

    private static double value(IrShader shader, SystemValue system, int invocation, int component) {
        return switch (system) {
            case FRAG_COORD -> position(invocation, component);
            case SAMPLE_POSITION -> 0.5; // the one sample lies where the fragment does
            case VERTEX_INDEX -> invocation;
            case INSTANCE_INDEX, PRIMITIVE_ID -> Math.floorDiv(invocation, 4);
            case SAMPLE_MASK -> 1;
            case PATCH_VERTICES -> 3;
            case TESS_COORD -> domainLocation(invocation, component, shader.mode(ExecutionMode.TRIANGLES) != null);
            default -> 0;
        };
    }

    private static double domainLocation(int invocation, int component, boolean barycentric) {
        double u = (invocation * 3 % 9) / 16.0 + invocation % 2 / 8.0;
        double v = invocation * 5 % 7 / 16.0;
        return component == 0 ? u : component == 1 ? v : barycentric ? 1 - u - v : 0;
    }

    private static double position(int invocation, int component) {
        int quad = invocation / 4;
        return switch (component) {
            case 0 -> quad % QUADS_IN_A_ROW * 2 + invocation % 2 + 0.5;
            case 1 -> invocation / 2 % 2 + 0.5;
            case 2 -> (invocation * 7 % 16 + 1) / 32.0;
            default -> 1.0 / (2 + quad % 3);
        };
    }
}
