package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.UnaryOp;

/**
 * Spells out the compound assignments that GLSL lacks or means differently: those that compute in a wider type than the
 * target's, remainders that may be negative, and those on bools and on matrices.
 *
 * <pre>{@code count *= 0.5;   ->   count = int(count * 0.5);}</pre>
 */
public final class ExpandAssignments extends Rewriter {
    public ExpandAssignments() {
        super(Form.UPDATE);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate
                && evaluate.expression() instanceof Expr.Unary unary
                && isLacking(unary)) {
            return new Stmt.Evaluate(expression(asAssignment(unary)), stmt.origin());
        }
        return super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        EvaluateOnce once = new EvaluateOnce();
        if (rewritten instanceof Expr.Unary unary && isLacking(unary)) {
            Expr place = once.place(unary.operand(), true);
            Expr before = unary.op().isPostfix() ? once.hold(place, "previous") : place;
            once.add(Exprs.evaluate(expanded(
                    asAssignment(new Expr.Unary(unary.op(), place, expr.origin().derived())), once)));
            return once.finish(before, expr.origin());
        }
        if (!(rewritten instanceof Expr.Assign assign)) {
            return rewritten;
        }
        BinaryOp op = assign.op();
        if (op == null || !(assign.type() instanceof Type.Numeric target)) {
            return assign;
        }
        Type.Numeric value = (Type.Numeric) assign.value().type();
        if (isLacking(op, target, assign.value())
                || !(op.isShift() || value.equals(target) || wrapsAlike(op, target, value))) {
            return once.finish(expanded(assign, once), expr.origin().derived());
        }
        return op.isShift()
                ? assign
                : new Expr.Assign(op, assign.target(), Exprs.convert(assign.value(), target), expr.origin());
    }

    private static boolean isLacking(Expr.Unary unary) {
        return unary.op().assigns() && MatrixShapes.isArrayed(unary.type());
    }

    private static boolean isLacking(BinaryOp op, Type.Numeric target, Expr value) {
        if (target.kind() == ScalarKind.BOOL || MatrixShapes.isArrayed(target)) {
            return true;
        } else if (op == BinaryOp.MULTIPLY && MatrixShapes.isNative(target)) {
            return GlslExprs.repeatedScalar(value) == null;
        }
        return op == BinaryOp.REMAINDER && !target.kind().isUnsignedInteger();
    }

    /** Whether narrowing the value first gives the same bits. */
    private static boolean wrapsAlike(BinaryOp op, Type.Numeric target, Type.Numeric value) {
        return target.kind().isInteger()
                && value.kind().isInteger()
                && op != BinaryOp.DIVIDE
                && op != BinaryOp.REMAINDER;
    }

    /** An increment or decrement as a compound assignment, whose value is that of the prefix form. */
    public static Expr.Assign asAssignment(Expr.Unary step) {
        boolean up = step.op() == UnaryOp.PRE_INCREMENT || step.op() == UnaryOp.POST_INCREMENT;
        Expr one = GlslExprs.filled(step.type(), 1, step.origin());
        return new Expr.Assign(up ? BinaryOp.ADD : BinaryOp.SUBTRACT, step.operand(), one, step.origin());
    }

    /** The plain assignment that does what this one does, after what is added to {@code once}. */
    public static Expr.Assign expanded(Expr.Assign assign, EvaluateOnce once) {
        BinaryOp op = assign.op();
        if (op == null) {
            return assign;
        }
        // The target is read last, and the value may change it.
        Expr value =
                EvaluateOnce.hasSideEffects(assign.value()) ? once.hold(assign.value(), "operand") : assign.value();
        Expr target = once.place(assign.target(), false);
        Expr current = Trees.withOrigin(target, target.origin().derived());
        Expr result = GlslExprs.operator(op, op.isShift() ? current : Exprs.convert(current, value.type()), value);
        return new Expr.Assign(null, target, Exprs.convert(result, target.type()), assign.origin());
    }
}
