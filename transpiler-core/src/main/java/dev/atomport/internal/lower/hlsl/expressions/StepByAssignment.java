package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.StatementRewriter;
import dev.atomport.internal.lower.hlsl.buffers.SplitStoredAccesses;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import java.util.function.Predicate;

/**
 * Spells some increments and decrements as compound assignments. DXC's SPIR-V for a step of several components is invalid.
 *
 * <pre>{@code
 * texel.xy++  =>  texel.xy += 1
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class StepByAssignment extends StatementRewriter {
    private final Predicate<Expr> places;

    /** A rewrite of the steps of the places that pass a test. */
    StepByAssignment(Form concern, Predicate<Expr> places) {
        super(concern);
        this.places = places;
    }

    public static Shader ofSwizzles(Shader shader) {
        return new StepByAssignment(
                        Form.SWIZZLE,
                        place -> place instanceof Expr.Swizzle swizzle
                                && swizzle.letters().length() > 1)
                .rewrite(shader);
    }

    @Override
    protected Expr discarded(Expr expr) {
        Expr rewritten = super.expression(expr);
        return rewritten instanceof Expr.Unary step && isRespelled(step)
                ? assignment(step, step.operand(), step.origin())
                : rewritten;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Unary step) || !isRespelled(step)) {
            return rewritten;
        } else if (!step.op().isPostfix()) {
            return assignment(step, step.operand(), step.origin());
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr place = once.place(step.operand(), false);
        Expr before = once.hold(place, "previous");
        once.add(Exprs.evaluate(assignment(step, place, step.origin().derived())));
        return once.finish(before, step.origin());
    }

    private boolean isRespelled(Expr.Unary step) {
        return step.op().assigns() && places.test(step.operand());
    }

    private static Expr assignment(Expr.Unary step, Expr place, Origin origin) {
        return new Expr.Assign(
                SplitStoredAccesses.operatorOf(step), place, PortNodes.number(1, place.type(), origin), origin);
    }
}
