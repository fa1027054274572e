package dev.atomport.internal.lower.glsl.statements;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.builtins.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Joins a declaration with the atomic or size query that sets the variable next, since only HLSL's {@code out} parameter kept the two
 * apart.
 *
 * <pre>{@code uint before; before = atomicXor(w, bit);   ->   uint before = atomicXor(w, bit);}</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA},
        rejects = Form.SEQUENCE)
public final class MergeDeclarations extends Rewriter {
    private static final List<String> DIMENSIONS =
            List.of("textureSize", "imageSize", "textureQueryLevels", "textureSamples", "imageSamples");

    public MergeDeclarations() {
        super(Form.ASSIGNMENT);
    }

    @Override
    protected Expr expression(Expr expr) {
        return expr;
    }

    @Override
    protected List<Stmt> statements(List<Stmt> statements) {
        List<Stmt> result = new ArrayList<>();
        int last = -1;
        for (Stmt stmt : super.statements(statements)) {
            Stmt merged = last < 0 ? null : merged(result.get(last), stmt);
            if (merged == null) {
                last = isEmpty(stmt) ? last : result.size();
                result.add(stmt);
            } else {
                // An empty statement keeps the declaration's place, for the comments there.
                result.set(last, new Stmt.Group(List.of(), result.get(last).origin()));
                last = result.size();
                result.add(merged);
            }
        }
        return result;
    }

    private static @Nullable Stmt merged(Stmt first, Stmt second) {
        if (!(first instanceof Stmt.Declare declare) || declare.initialiser() != null) {
            return null;
        }
        Stmt only = sole(second);
        if (isMacro(first)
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
                || !(isAtomic(assign.value()) || isDimension(assign))
                || GlslExprs.mentions(assign.value(), namesIt)) {
            return null;
        }
        return new Stmt.Declare(declare.variable(), assign.value(), second.origin());
    }

    private static boolean isEmpty(Stmt stmt) {
        return stmt instanceof Stmt.Group group && group.statements().isEmpty();
    }

    /** The one statement that a group comes down to, if it does. */
    private static Stmt sole(Stmt stmt) {
        List<Stmt> parts = new ArrayList<>(stmt instanceof Stmt.Group group ? group.statements() : List.of());
        parts.removeIf(MergeDeclarations::isEmpty);
        return parts.size() == 1 ? sole(parts.get(0)) : stmt;
    }

    /** Whether a macro wrote it, which could not be kept if the statement changed its kind. */
    private static boolean isMacro(Stmt stmt) {
        return stmt.origin().first().expansion() != null
                && !(stmt instanceof Stmt.Declare && !stmt.origin().isWholeMacro());
    }

    /** Whether it is all that is left of a {@code GetDimensions}. */
    private static boolean isDimension(Expr.Assign assign) {
        return !assign.origin().exact()
                && GlslExprs.mentions(
                        assign.value(),
                        part -> part instanceof Expr.Length
                                || (part instanceof Expr.Spelled call && DIMENSIONS.contains(call.name())));
    }

    /** Whether it is an atomic's result, as it is or converted. */
    private static boolean isAtomic(Expr value) {
        List<Expr> operands = Trees.operands(value);
        return (value instanceof Expr.Spelled call && call.effect() == Effect.WRITES)
                || (operands.size() == 1 && isAtomic(operands.get(0)));
    }
}
