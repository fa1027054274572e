package dev.atomport.internal.lower.glsl;

import dev.atomport.internal.tree.Effect;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Joins a declaration with the atomic that sets the variable next, since only HLSL's {@code out} parameter kept the two
 * apart.
 *
 * <pre>{@code uint before; before = atomicXor(w, bit);   ->   uint before = atomicXor(w, bit);}</pre>
 */
final class MergeDeclarations extends Rewriter {
    private MergeDeclarations() {}

    static Shader run(Shader shader) {
        return new MergeDeclarations().rewrite(shader);
    }

    @Override
    protected Expr expression(Expr expr) {
        return expr;
    }

    @Override
    protected List<Stmt> statements(List<Stmt> statements) {
        List<Stmt> result = new ArrayList<>();
        for (Stmt stmt : super.statements(statements)) {
            Stmt merged = result.isEmpty() ? null : merged(result.get(result.size() - 1), stmt);
            if (merged == null) {
                result.add(stmt);
            } else {
                // An empty statement keeps the declaration's place, for the comments there.
                result.add(new Stmt.Group(
                        List.of(), result.remove(result.size() - 1).origin()));
                result.add(merged);
            }
        }
        return result;
    }

    private static @Nullable Stmt merged(Stmt first, Stmt second) {
        Stmt only = second;
        while (only instanceof Stmt.Group group && group.statements().size() == 1) {
            only = group.statements().get(0);
        }
        if (!(first instanceof Stmt.Declare declare)
                || declare.initialiser() != null
                || isMacro(first)
                || isMacro(second)
                || isMacro(only)
                || !(only instanceof Stmt.Evaluate evaluate)
                || !(evaluate.expression() instanceof Expr.Assign assign)
                || assign.op() != null) {
            return null;
        }
        Predicate<Expr> namesIt =
                expr -> expr instanceof Expr.Ref ref && ref.variable().equals(declare.variable());
        if (!namesIt.test(assign.target())
                || !isAtomic(assign.value())
                || GlslExprs.mentions(assign.value(), namesIt)) {
            return null;
        }
        return new Stmt.Declare(declare.variable(), assign.value(), second.origin());
    }

    /** Whether a macro wrote it, which could not be kept if the statement changed its kind. */
    private static boolean isMacro(Stmt stmt) {
        return stmt.origin().first().expansion() != null
                && !(stmt instanceof Stmt.Declare && !stmt.origin().isWholeMacro());
    }

    /** Whether it is an atomic's result, as it is or converted. */
    private static boolean isAtomic(Expr value) {
        List<Expr> operands = Trees.operands(value);
        return (value instanceof Expr.Spelled call && call.effect() == Effect.WRITES)
                || (operands.size() == 1 && isAtomic(operands.get(0)));
    }
}
