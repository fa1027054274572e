package dev.atomport.internal.lower;

import dev.atomport.Language;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;

/**
 * Spells out the order of an assignment's two sides where it matters. HLSL evaluates the value first, and GLSL the
 * target (GLSL 4.60, 5.8).
 *
 * <pre>
 * HLSL: a[i++] = i;   becomes   uint value = i; a[i++] = value;
 * GLSL: a[i] = i++;   becomes   uint index = i; a[index] = i++;
 * </pre>
 */
public final class OrderAssignments extends Rewriter {
    private final Language language;
    private final SideEffects sideEffects;

    private OrderAssignments(Shader shader) {
        super(Form.NESTED_WRITE);
        language = shader.language();
        sideEffects = new SideEffects(shader);
    }

    public static Shader run(Shader shader) {
        return shader.needs(Form.NESTED_WRITE) ? new OrderAssignments(shader).rewrite(shader) : shader;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Assign assign) || !orderMatters(assign)) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr value = language == Language.HLSL ? once.hold(assign.value(), "value") : assign.value();
        Expr target = language == Language.HLSL ? assign.target() : once.place(assign.target(), true);
        return once.finish(
                new Expr.Assign(assign.op(), target, value, expr.origin().derived()), expr.origin());
    }

    private boolean orderMatters(Expr.Assign assign) {
        return !(assign.target() instanceof Expr.Ref)
                && (EvaluateOnce.hasSideEffects(assign.target()) || EvaluateOnce.hasSideEffects(assign.value()))
                && sideEffects.ofAddress(assign.target()).conflictsWith(sideEffects.of(assign.value()));
    }
}
