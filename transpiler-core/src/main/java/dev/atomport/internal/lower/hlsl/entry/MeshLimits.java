package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.mesh.MeshOutputOrder;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.Objects;

/** Warns of what Vulkan allows a task or mesh shader, and DXIL's validator does not. */
final class MeshLimits {
    private static final int INVOCATIONS = 128;
    private static final int OUTPUTS = 256;

    private MeshLimits() {}

    static void check(Shader shader, Diagnostics diagnostics) {
        Origin entry = shader.origin();
        if (shader.groupSize().stream().mapToLong(Integer::longValue).reduce(1, (a, b) -> a * b) > INVOCATIONS) {
            diagnostics.report(
                    StageProblem.BEYOND_DIRECT3D,
                    entry,
                    "at most " + INVOCATIONS + " invocations in this stage's group",
                    "make it smaller");
        }
        if (shader.stage() != Stage.MESH) {
            return;
        }
        for (StageMode mode : shader.modes()) {
            boolean count = mode.kind() == ExecutionMode.MAX_VERTICES || mode.kind() == ExecutionMode.MAX_PRIMITIVES;
            if (mode.kind() == ExecutionMode.POINTS) {
                diagnostics.report(
                        StageProblem.BEYOND_DIRECT3D,
                        mode.origin(),
                        "no points from a mesh shader",
                        "draw triangles instead");
            } else if (count
                    && Constants.integer(Objects.requireNonNull(mode.value())).orElse(0) > OUTPUTS) {
                diagnostics.report(
                        StageProblem.BEYOND_DIRECT3D,
                        mode.origin(),
                        "at most " + OUTPUTS + " vertices and primitives",
                        "lower " + mode.kind().glsl());
            }
        }
        Expr partOfIndices = CodeSearch.reached(shader, MeshOutputOrder::assignsOneIndex, Form.SYSTEM_VALUE);
        if (partOfIndices != null) {
            diagnostics.report(
                    StageProblem.BEYOND_DIRECT3D,
                    partOfIndices.origin(),
                    "a primitive's indices only together",
                    "assign the whole vector");
        }
        if (CodeSearch.reached(shader, MeshLimits::isOfVertex, Form.SYSTEM_VALUE, Form.STAGE_VARIABLE) == null) {
            diagnostics.report(
                    StageProblem.BEYOND_DIRECT3D,
                    entry,
                    "no mesh shader without a vertex's output",
                    "assign gl_Position");
        }
        Origin fault = MeshOutputOrder.fault(shader);
        if (fault != null) {
            diagnostics.report(
                    StageProblem.BEYOND_DIRECT3D,
                    fault,
                    "one call of SetMeshOutputCounts, on every path to an output",
                    "call SetMeshOutputsEXT once, outside any branch that outputs are not in");
        }
    }

    private static boolean isOfVertex(Expr expr) {
        return MeshOutputOrder.isOutput(expr)
                && (expr instanceof Expr.SystemRef system
                        ? system.value().isPerVertex()
                        : !MeshInterface.isPerPrimitive(((Expr.Ref) expr).variable()));
    }
}
