package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.Stage;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.builtins.PipelineOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
    private final Stage stage;

    public SpellPipelineCalls(Stage stage) {
        super(Form.PIPELINE);
        this.stage = stage;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.PipelineCall call)) {
            return rewritten;
        }
        PipelineOp op = call.op();
        List<Expr> arguments =
                new ArrayList<>(call.operands().subList(0, op.parameters().size()));
        if (op.writesPayload() && call.payload() instanceof Expr.Ref payload) {
            arguments.add(Exprs.integer(
                    Objects.requireNonNull(payload.variable().io()).location(), call.origin()));
        }
        // A header may serve stages without a hit too.
        boolean ofHit = op == PipelineOp.RAY_T_MAX
                && StageProperty.HAS_HIT.holdsFor(stage)
                && !call.origin().inHeader();
        return new Expr.Spelled(
                null,
                ofHit ? "gl_HitTEXT" : op.glsl(),
                null,
                op.isBareInGlsl() ? null : arguments,
                Set.of(),
                op.effect(),
                call.type(),
                call.origin());
    }
}
