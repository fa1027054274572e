package dev.atomport.internal.stage.payloads;

import dev.atomport.Stage;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;

/**
 * Refuses the calls into the pipeline that the stage does not have. HLSL minds only those that the entry point reaches.
 *
 * <pre>{@code uint2 pixel() { return DispatchRaysIndex().xy; }   ->   (nothing, in a compute shader)}</pre>
 */
final class RefuseOtherStagesCalls extends Rewriter {
    private final Stage stage;

    RefuseOtherStagesCalls(Stage stage) {
        super(Form.PIPELINE);
        this.stage = stage;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.PipelineCall call && !call.op().isIn(stage)) {
            throw EntryProblem.CALL_IN_OTHER_STAGE.refuse(
                    call.origin(), StageTable.name(stage), call.op().hlsl(false));
        }
        return super.expression(expr);
    }
}
