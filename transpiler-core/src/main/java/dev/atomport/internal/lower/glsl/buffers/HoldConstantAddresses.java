package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.List;

/**
 * Puts an address that is a constant in a variable before it is followed. glslang takes what a constant pointer leads to for a
 * constant too.
 *
 * <pre>{@code Node(64ul).value = 1;   ->   uint64_t address = 64ul; Node(address).value = 1;}</pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
public final class HoldConstantAddresses extends Rewriter {
    public HoldConstantAddresses() {
        super(Form.BUFFER);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (!(expr instanceof Expr.Index block
                && Pointers.isMemory(block.base())
                && Constants.evaluate(block.index()) != null)) {
            return super.expression(expr);
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr address = once.hold(Trees.operands(expr).get(1), "address");
        return Trees.withOperands(expr, List.of(Trees.operands(expr).get(0), once.finish(address, address.origin())));
    }
}
