package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.stage.normalise.GroupIntoQuads;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.List;

/** Tells when GLSL may evaluate operands in another order than HLSL does, or not at all. */
public final class Reordering {
    private final SideEffects sideEffects;
    private final CodeSearch cooperation;

    public Reordering(Shader shader) {
        sideEffects = new SideEffects(shader);
        cooperation = new CodeSearch(shader, Reordering::cooperates, Form.TEXTURE, Form.INTRINSIC);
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
        return sideEffects.of(one).conflictsWith(sideEffects.of(others));
    }

    /** Whether leaving it unevaluated goes unnoticed, by this invocation and by its neighbours. */
    public boolean isSkippable(Expr expr) {
        return !sideEffects.of(expr).writes() && !cooperation.finds(expr);
    }

    private static boolean cooperates(Expr expr) {
        return GroupIntoQuads.takesDerivatives(expr)
                || (expr instanceof Expr.Intrinsic call
                        && call.builtin().feature().isSubgroup());
    }
}
