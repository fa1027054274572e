package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StageMode;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Warns of what Vulkan allows a task or mesh shader, and DXIL's validator does not. */
final class MeshLimits extends Walker {
    private static final int INVOCATIONS = 128;
    private static final int OUTPUTS = 256;

    private final CallGraph calls;
    private final CodeSearch counts;
    private final CodeSearch outputs;
    private int sites;
    /** Whether the counts are set on every path to the statement being visited. */
    private boolean set;

    private @Nullable Origin fault;

    private MeshLimits(Shader shader) {
        calls = new CallGraph(shader);
        counts = new CodeSearch(shader, MeshLimits::setsCounts, Form.SPELLED);
        outputs = new CodeSearch(shader, MeshLimits::isOutput, Form.SYSTEM_VALUE, Form.STAGE_VARIABLE);
    }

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
        Expr partOfIndices = CodeSearch.reached(shader, MeshLimits::assignsOneIndex, Form.SYSTEM_VALUE);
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
        for (SystemValue distances : List.of(SystemValue.CLIP_DISTANCE, SystemValue.CULL_DISTANCE)) {
            checkAssigned(shader, distances, diagnostics);
        }
        MeshLimits order = new MeshLimits(shader);
        order.statement(order.calls.bodyOf(shader.entry()));
        if (order.fault != null) {
            diagnostics.report(
                    StageProblem.BEYOND_DIRECT3D,
                    order.fault,
                    "one call of SetMeshOutputCounts, on every path to an output",
                    "call SetMeshOutputsEXT once, outside any branch that outputs are not in");
        }
    }

    private static void checkAssigned(Shader shader, SystemValue distances, Diagnostics diagnostics) {
        Expr use = CodeSearch.reached(
                shader, expr -> expr instanceof Expr.SystemRef ref && ref.value() == distances, Form.SYSTEM_VALUE);
        for (int i = 0; use != null && i < Types.components(use.type()); i++) {
            int element = i;
            if (CodeSearch.reached(shader, expr -> mayAssign(expr, distances, element), Form.SYSTEM_VALUE) == null) {
                diagnostics.report(
                        StageProblem.BEYOND_DIRECT3D,
                        use.origin(),
                        "no distance that is never assigned",
                        "assign " + distances.glsl() + "[" + i + "]");
                return;
            }
        }
    }

    private static boolean mayAssign(Expr expr, SystemValue array, int element) {
        return expr instanceof Expr.Assign assign
                && Exprs.root(assign.target()) instanceof Expr.SystemRef ref
                && ref.value() == array
                && !(assign.target() instanceof Expr.Index one
                        && Constants.integer(one.index()).orElse(element) != element);
    }

    private static boolean assignsOneIndex(Expr expr) {
        return expr instanceof Expr.Assign assign
                && Exprs.root(assign.target()) instanceof Expr.SystemRef output
                && SystemValue.INDICES.contains(output.value())
                && !(assign.target() instanceof Expr.SystemRef);
    }

    private static boolean setsCounts(Expr expr) {
        return expr instanceof Expr.Spelled call && call.name().equals(PipelineOp.SET_MESH_OUTPUTS.hlsl(false));
    }

    private static boolean isOutput(Expr expr) {
        return expr instanceof Expr.SystemRef system
                ? system.output()
                : expr instanceof Expr.Ref ref && Varyings.isOutput(ref.variable());
    }

    private static boolean isOfVertex(Expr expr) {
        return isOutput(expr)
                && (expr instanceof Expr.SystemRef system
                        ? system.value().isPerVertex()
                        : !MeshInterface.isPerPrimitive(((Expr.Ref) expr).variable()));
    }

    @Override
    public void statement(Stmt stmt) {
        if (fault != null) {
            return;
        } else if (stmt instanceof Stmt.Block || stmt instanceof Stmt.Group || stmt instanceof Stmt.Evaluate) {
            super.statement(stmt);
            return;
        }
        boolean before = set;
        Trees.expressions(stmt).forEach(this::expression);
        for (Stmt branch : Trees.statements(stmt)) {
            statement(branch);
            set = before;
        }
    }

    @Override
    public void expression(Expr expr) {
        super.expression(expr);
        if (expr instanceof Expr.Call call && counts.finds(call.function())) {
            statement(calls.bodyOf(call.function()));
        } else if (setsCounts(expr)) {
            set = true;
            fault = ++sites > 1 ? expr.origin() : fault;
        } else if (!set
                && fault == null
                && (isOutput(expr) || (expr instanceof Expr.Call call && outputs.finds(call.function())))) {
            fault = expr.origin();
        }
    }
}
