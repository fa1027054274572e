package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.lower.glsl.handles.HandleFlow;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * Copies an argument that a later one changes. GLSL evaluates arguments from left to right too, but glslang reads a
 * variable that is passed to a function only when it has evaluated them all.
 *
 * <pre>{@code f(i, i++)   ->   int first = i; f(first, i++)}</pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
public final class PinArguments extends Rewriter {
    private final Reordering reordering;

    public PinArguments(Shader shader) {
        super(Form.FUNCTION);

        reordering = new Reordering(shader);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Call call)) {
            return rewritten;
        }
        List<Expr> arguments = new ArrayList<>(call.arguments());
        List<Expr> laterEffects = new ArrayList<>();
        for (int i = arguments.size() - 1; i >= 0; i--) {
            Expr argument = arguments.get(i);
            Variable parameter = call.function().parameters().get(i);
            if (!laterEffects.isEmpty()
                    && !parameter.storage().writesBack()
                    && !HandleFlow.holdsHandles(argument.type())
                    && Exprs.isPlace(argument)
                    && reordering.conflict(argument, laterEffects)) {
                EvaluateOnce once = new EvaluateOnce();
                arguments.set(
                        i,
                        once.finish(
                                once.hold(argument, parameter.name()),
                                argument.origin().derived()));
            }
            if (EvaluateOnce.hasSideEffects(argument)) {
                laterEffects.add(argument);
            }
        }
        return laterEffects.isEmpty() ? call : Trees.withOperands(call, arguments);
    }
}
