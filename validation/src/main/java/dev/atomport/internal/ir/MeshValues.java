package dev.atomport.internal.ir;

import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.SystemValue;

/** The outputs of task and mesh shaders that no variable stands for, since the shader gives them by a call. */
public final class MeshValues {
    /** The numbers of vertices and of primitives. Each invocation may give them, and the first one's count. */
    public static final StageVariable OUTPUT_COUNTS =
            new StageVariable("mesh_outputs", Types.vector(ScalarKind.UINT, 2), true, null, null);

    /** The groups of the mesh shader that a task shader's group launches. */
    public static final StageVariable GROUP_COUNTS =
            new StageVariable("mesh_groups", Types.vector(ScalarKind.UINT, 3), true, null, null);

    private MeshValues() {}

    /** Whether it is what a task shader hands to its mesh shaders. */
    public static boolean isPayload(StageVariable each) {
        return each.variable() != null && each.variable().has(Qualifier.TASK_PAYLOAD);
    }

    /** Whether an output of a mesh shader has a value for each primitive, rather than for each vertex. */
    public static boolean isPerPrimitive(StageVariable output) {
        SystemValue system = output.system();
        return system != null
                ? system.isPerPrimitive() || SystemValue.INDICES.contains(system)
                : output.variable() != null && output.variable().has(Qualifier.PER_PRIMITIVE);
    }
}
