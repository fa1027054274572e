package dev.atomport.internal.lower.hlsl.pipeline;

import dev.atomport.Stage;
import dev.atomport.internal.stage.mesh.MeshOutputOrder;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.builtins.PipelineOp;
import java.util.List;

/**
 * Leaves out the calls that set no primitives, where that leaves the one call that Direct3D allows. A group that makes no call
 * draws nothing either.
 *
 * <pre>{@code if (culled) { SetMeshOutputsEXT(0, 0); return; }  =>  if (culled) { return; }}</pre>
 */
public final class DropEmptyMeshCounts extends Rewriter {
    private DropEmptyMeshCounts() {
        super(Form.PIPELINE);
    }

    public static Shader run(Shader shader) {
        if (shader.stage() != Stage.MESH || !shader.hasEntry() || MeshOutputOrder.fault(shader) == null) {
            return shader;
        }
        Shader dropped = new DropEmptyMeshCounts().rewrite(shader);
        return MeshOutputOrder.fault(dropped) == null ? dropped : shader;
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        return stmt instanceof Stmt.Evaluate evaluate
                        && evaluate.expression() instanceof Expr.PipelineCall call
                        && call.op() == PipelineOp.SET_MESH_OUTPUTS
                        && call.operands().stream().allMatch(DropEmptyMeshCounts::isZero)
                ? new Stmt.Group(List.of(), stmt.origin())
                : super.statement(stmt);
    }

    private static boolean isZero(Expr count) {
        return Exprs.unconverted(count) instanceof Expr.Literal literal
                && literal.value() == 0
                && !literal.origin().isWholeMacro();
    }
}
