package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.analysis.Effects;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * Both languages copy {@code out} and {@code inout} arguments, but DXC's SPIR-V passes them by reference. This finds the
 * arguments for which a callee could tell the difference.
 */
final class AliasedArguments {
    private final SideEffects sideEffects;

    AliasedArguments(Shader shader) {
        sideEffects = new SideEffects(shader);
    }

    /** Whether the callee, or an earlier argument that is written too, may access this written argument's place. */
    boolean isAliased(Expr.Call call, int position) {
        Expr place = call.arguments().get(position);
        List<Expr> standIns = new ArrayList<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            Expr argument = call.arguments().get(i);
            if (i < position && Trees.writesOperand(call, i) && mayOverlap(argument, place)) {
                return true;
            }
            // An inout argument is read in its turn, so a later one that changes it comes too late.
            if (i > position
                    && call.function().parameters().get(position).storage() == Variable.Storage.INOUT_PARAMETER
                    && EvaluateOnce.hasSideEffects(argument)
                    && sideEffects.of(argument).conflictsWith(sideEffects.of(place))) {
                return true;
            }
            standIns.add(Exprs.ref(Variable.temporary("standIn", argument.type(), call.origin()), call.origin()));
        }
        return sideEffects.of(Trees.withOperands(call, standIns)).conflictsWith(writing(Exprs.root(place)));
    }

    private boolean mayOverlap(Expr one, Expr other) {
        Expr root = Exprs.root(one);
        if (!writing(root).conflictsWith(writing(Exprs.root(other)))) {
            return false;
        } else if (!(root instanceof Expr.Ref)) {
            return true;
        }
        List<Expr> first = steps(one);
        List<Expr> second = steps(other);
        for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
            if (areApart(first.get(i), second.get(i))) {
                return false;
            } else if (first.get(i) instanceof Expr.Swizzle || second.get(i) instanceof Expr.Swizzle) {
                break;
            }
        }
        return true;
    }

    private Effects writing(Expr root) {
        return sideEffects.of(new Expr.Assign(null, root, root, root.origin()));
    }

    /** The members, elements and components that lead from a variable to a place. */
    private static List<Expr> steps(Expr place) {
        List<Expr> steps = new ArrayList<>();
        for (Expr step = place;
                !(step instanceof Expr.Ref);
                step = Trees.operands(step).get(0)) {
            steps.add(0, step);
        }
        return steps;
    }

    private static boolean areApart(Expr one, Expr other) {
        if (one instanceof Expr.Member a && other instanceof Expr.Member b) {
            return a.index() != b.index();
        } else if (one instanceof Expr.Swizzle a && other instanceof Expr.Swizzle b) {
            return a.letters().length() == 1 && b.letters().length() == 1 && a.component(0) != b.component(0);
        }
        if (one instanceof Expr.Index a && other instanceof Expr.Index b) {
            return a.index() instanceof Expr.Literal i && b.index() instanceof Expr.Literal j && i.value() != j.value();
        }
        return false;
    }
}
