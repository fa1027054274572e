package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.List;

/**
 * Has {@code modf} and {@code frexp} write a local that is then stored through the pointer. glslang's SPIR-V is invalid where
 * they are given a pointer's memory itself.
 *
 * <pre>{@code f = modf(x, p.whole);   ->   float part; float result = modf(x, part); p.whole = part; f = result;}</pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
public final class HoldPointeeResults extends Rewriter {
    public HoldPointeeResults() {
        super(Form.BUFFER);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Intrinsic call)
                || call.arguments().size() != 2
                || !call.builtin().writesArgument(1)
                || call.type() instanceof Type.None
                || !Pointers.leadsTo(call.arguments().get(1))) {
            return rewritten;
        }
        Origin cause = call.origin().derived();
        EvaluateOnce once = new EvaluateOnce();
        Expr target = call.arguments().get(1);
        Expr operand = EvaluateOnce.hasSideEffects(target)
                ? once.snapshot(call.arguments().get(0), "value")
                : call.arguments().get(0);
        target = EvaluateOnce.hasSideEffects(target) ? once.place(target, true) : target;
        Expr part = once.declare("part", target.type(), cause);
        Expr result = once.hold(Trees.withOperands(call, List.of(operand, part)), "result");
        once.add(Exprs.assign(target, part, cause));
        return once.finish(result, cause);
    }
}
