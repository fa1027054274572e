package dev.atomport.internal.stage.mesh;

import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.builtins.SystemValue;
import org.jspecify.annotations.Nullable;

/** Finds where a mesh shader writes its outputs otherwise than DXIL's validator allows. */
public final class MeshOutputOrder extends Walker {
    private final CallGraph calls;
    private final CodeSearch counts;
    private final CodeSearch outputs;
    private int sites;

    /** Whether the counts are set on every path to the statement being visited. */
    private boolean set;

    private @Nullable Origin fault;

    private MeshOutputOrder(Shader shader) {
        calls = new CallGraph(shader);
        counts = new CodeSearch(shader, MeshOutputOrder::setsCounts, Form.SPELLED, Form.PIPELINE);
        outputs = new CodeSearch(shader, MeshOutputOrder::isOutput, Form.SYSTEM_VALUE, Form.STAGE_VARIABLE);
    }

    /** A second call that sets the counts, or an output that some path reaches without the call; or null. */
    public static @Nullable Origin fault(Shader shader) {
        MeshOutputOrder order = new MeshOutputOrder(shader);
        order.statement(order.calls.bodyOf(shader.entry()));
        return order.fault;
    }

    public static boolean assignsOneIndex(Expr expr) {
        return expr instanceof Expr.Assign assign
                && Exprs.root(assign.target()) instanceof Expr.SystemRef output
                && SystemValue.INDICES.contains(output.value())
                && !(assign.target() instanceof Expr.SystemRef)
                && !assign.target().type().equals(output.type());
    }

    public static boolean setsCounts(Expr expr) {
        return expr instanceof Expr.PipelineCall call
                ? call.op() == PipelineOp.SET_MESH_OUTPUTS
                : expr instanceof Expr.Spelled spelled
                        && spelled.name().equals(PipelineOp.SET_MESH_OUTPUTS.hlsl(false));
    }

    public static boolean isOutput(Expr expr) {
        return expr instanceof Expr.SystemRef system
                ? system.output()
                : expr instanceof Expr.Ref ref && ref.variable().storage() == Variable.Storage.STAGE_OUTPUT;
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
