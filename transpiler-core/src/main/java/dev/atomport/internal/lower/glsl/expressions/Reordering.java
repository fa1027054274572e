package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.analysis.Footprints;
import dev.atomport.internal.lower.glsl.ExprFinder;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells when GLSL may evaluate operands in another order than HLSL does, or not at all. */
public final class Reordering {
    private final Shader shader;
    private @Nullable Footprints footprints;
    private @Nullable ExprFinder cooperation;

    public Reordering(Shader shader) {
        this.shader = shader;
    }

    private Footprints footprints() {
        if (footprints == null) {
            footprints = new Footprints(shader);
        }
        return footprints;
    }

    /** The operands as they are, or in temporaries if evaluating them in another order could be noticed. */
    public List<Expr> reorderable(List<Expr> operands, String name, EvaluateOnce once) {
        for (int i = 0; i < operands.size(); i++) {
            if (EvaluateOnce.hasSideEffects(operands.get(i))) {
                List<Expr> others = new ArrayList<>(operands);
                if (conflict(others.remove(i), others)) {
                    return once.values(operands, name);
                }
            }
        }
        return operands;
    }

    /** Whether it matters if one expression is evaluated before some others or after them. */
    boolean conflict(Expr one, List<Expr> others) {
        return footprints().of(one).conflictsWith(footprints().of(others));
    }

    /** Whether leaving it unevaluated goes unnoticed, by this invocation and by its neighbours. */
    public boolean isSkippable(Expr expr) {
        if (cooperation == null) {
            cooperation = new ExprFinder(shader, Reordering::cooperates, Form.TEXTURE, Form.INTRINSIC);
        }
        return !footprints().of(expr).writes() && !cooperation.isIn(Exprs.evaluate(expr));
    }

    private static boolean cooperates(Expr expr) {
        return GlslExprs.takesDerivatives(expr)
                || (expr instanceof Expr.Intrinsic call
                        && call.builtin().feature().isSubgroup());
    }
}
