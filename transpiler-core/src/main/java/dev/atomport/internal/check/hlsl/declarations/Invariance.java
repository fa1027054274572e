package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.resources.Access;

/** Whether an expression means the same wherever and whenever it is evaluated. */
public final class Invariance {
    private Invariance() {}

    public static boolean mentionsLocal(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            return !ref.variable().storage().isGlobal();
        }
        for (Expr operand : Trees.operands(expr)) {
            if (mentionsLocal(operand)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it depends only on constants and on what the host supplies, and changes nothing. */
    static boolean holdsFor(Expr expr) {
        return !EvaluateOnce.hasSideEffects(expr) && readsOnlyConstants(expr);
    }

    private static boolean readsOnlyConstants(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            Variable variable = ref.variable();
            return variable.constant() != null || (variable.storage().isGlobal() && EvaluateOnce.isFixed(ref));
        } else if (expr instanceof Expr.Texel
                || expr instanceof Expr.Raw
                || expr instanceof Expr.Texture
                || expr instanceof Expr.SystemRef
                || expr instanceof Expr.PipelineCall
                || (expr instanceof Expr.Contents contents
                        && contents.bufferType().access() != Access.READ)
                || (expr instanceof Expr.Intrinsic call && call.builtin().feature() != Feature.CORE)) {
            return false;
        }
        for (Expr operand : Trees.operands(expr)) {
            if (!readsOnlyConstants(operand)) {
                return false;
            }
        }
        return true;
    }
}
