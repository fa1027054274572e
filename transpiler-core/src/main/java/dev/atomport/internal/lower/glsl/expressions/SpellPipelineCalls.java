package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.builtins.PipelineOp;
import java.util.Set;

/**
 * Gives the calls into the pipeline their names in GLSL.
 *
 * <pre>{@code q.CommittedRayT()   ->   rayQueryGetIntersectionTEXT(q, true)}</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA},
        rejects = Form.SEQUENCE)
public final class SpellPipelineCalls extends Rewriter {
    public SpellPipelineCalls() {
        super(Form.PIPELINE);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.PipelineCall call)) {
            return rewritten;
        }
        PipelineOp op = call.op();
        return new Expr.Spelled(
                null, op.glsl(), null, call.operands(), Set.of(), op.effect(), call.type(), call.origin());
    }
}
