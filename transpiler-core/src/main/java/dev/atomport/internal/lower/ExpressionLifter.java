package dev.atomport.internal.lower;

import dev.atomport.internal.analysis.Effects;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes the statements of every {@link Expr.Sequence} out of one expression. Whatever was to be evaluated before them
 * is held in a temporary if they could change it, and what was evaluated only on a condition stays under an {@code if}.
 */
final class ExpressionLifter {
    private final SideEffects sideEffects;
    private final List<Stmt> statements = new ArrayList<>();

    ExpressionLifter(SideEffects sideEffects) {
        this.sideEffects = sideEffects;
    }

    static boolean holdsSequence(@Nullable Expr expr) {
        return expr != null && expr.holds(Form.SEQUENCE);
    }

    /** What has been lifted so far, which must run before the expressions that were returned. */
    List<Stmt> statements() {
        return statements;
    }

    /** What is left of an expression whose value is wanted. */
    Expr value(Expr expr) {
        if (!holdsSequence(expr)) {
            return expr;
        } else if (expr instanceof Expr.Sequence sequence) {
            statements.addAll(sequence.statements());
            return value(Objects.requireNonNull(sequence.value()));
        } else if (expr instanceof Expr.Binary comma && comma.op() == BinaryOp.COMMA) {
            discard(comma.left());
            return value(comma.right());
        } else if (isGuarded(expr)) {
            String name = expr instanceof Expr.Ternary ? "chosen" : "holds";
            Variable result = Variable.temporary(name, expr.type(), expr.origin());
            initialise(result, expr, result.origin());
            return Exprs.ref(result, expr.origin());
        }
        return withOperandsLifted(expr);
    }

    /** Declares a variable with this value. One that the branches of an {@code if} assign must not be constant. */
    void initialise(Variable variable, Expr expr, Origin origin) {
        Expr target = Exprs.ref(variable, origin);
        if (!isGuarded(expr) || variable.has(Qualifier.CONST)) {
            Expr value = value(expr);
            statements.add(new Stmt.Declare(variable, value, origin));
        } else if (expr instanceof Expr.Binary logical) {
            initialise(variable, logical.left(), origin);
            branch(
                    logical.op() == BinaryOp.AND ? target : Exprs.not(target),
                    assignment(target, logical.right()),
                    null);
        } else {
            statements.add(new Stmt.Declare(variable, null, origin));
            discard(assignment(target, expr));
        }
    }

    /** Evaluates an expression for its side effects alone. */
    void discard(Expr expr) {
        if (expr instanceof Expr.Sequence sequence) {
            statements.addAll(sequence.statements());
            if (sequence.value() != null) {
                discard(sequence.value());
            }
        } else if (expr instanceof Expr.Binary comma && comma.op() == BinaryOp.COMMA) {
            discard(comma.left());
            discard(comma.right());
        } else if (expr instanceof Expr.Binary logical && isGuarded(logical)) {
            branch(logical.op() == BinaryOp.AND ? logical.left() : Exprs.not(logical.left()), logical.right(), null);
        } else if (expr instanceof Expr.Ternary choice && isGuarded(choice)) {
            branch(choice.condition(), choice.whenTrue(), choice.whenFalse());
        } else if (expr instanceof Expr.Assign assign
                && assign.value() instanceof Expr.Ternary choice
                && isGuarded(choice)
                && assign.op() == null
                && sideEffects.ofAddress(assign.target()).isEmpty()
                && !holdsSequence(assign.target())) {
            Expr target = assign.target();
            branch(choice.condition(), assignment(target, choice.whenTrue()), assignment(target, choice.whenFalse()));
        } else {
            Expr rest = value(expr);
            if (EvaluateOnce.hasSideEffects(rest)) {
                statements.add(Exprs.evaluate(rest));
            }
        }
    }

    /** Whether the expression evaluates a sequence only on a condition. */
    static boolean isGuarded(Expr expr) {
        if (expr instanceof Expr.Ternary choice) {
            return holdsSequence(choice.whenTrue()) || holdsSequence(choice.whenFalse());
        }
        return expr instanceof Expr.Binary logical && logical.op().shortCircuits() && holdsSequence(logical.right());
    }

    private void branch(Expr condition, Expr whenTrue, @Nullable Expr whenFalse) {
        Expr test = value(condition);
        Stmt otherwise = whenFalse == null ? null : arm(whenFalse);
        statements.add(new Stmt.If(
                List.of(), test, arm(whenTrue), otherwise, condition.origin().derived()));
    }

    private Stmt arm(Expr expr) {
        ExpressionLifter inner = new ExpressionLifter(sideEffects);
        inner.discard(expr);
        return new Stmt.Block(inner.statements, expr.origin().derived());
    }

    private static Expr assignment(Expr target, Expr value) {
        return new Expr.Assign(null, target, value, value.origin().derived());
    }

    private Expr withOperandsLifted(Expr expr) {
        List<Expr> operands = new ArrayList<>(Trees.operands(expr));
        int last = operands.size() - 1;
        while (!holdsSequence(operands.get(last))) {
            last--;
        }
        for (int i = 0; i <= last; i++) {
            Expr operand = value(operands.get(i));
            if (i < last && !(operand instanceof Expr.Literal)) {
                operand = protect(
                        operand, isAddress(expr, i, operand), sideEffects.of(operands.subList(i + 1, last + 1)));
            }
            operands.set(i, operand);
        }
        return Trees.withOperands(expr, operands);
    }

    private static boolean isAddress(Expr parent, int position, Expr operand) {
        return Exprs.isPlace(operand)
                && (Trees.writesOperand(parent, position)
                        || Types.isOpaque(operand.type())
                        || (parent instanceof Expr.Index && position == 0));
    }

    /** Evaluates an operand now, if what is about to be lifted past it could make a difference. */
    private Expr protect(Expr operand, boolean address, Effects later) {
        if (!(address ? sideEffects.ofAddress(operand) : sideEffects.of(operand)).conflictsWith(later)) {
            return operand;
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr safe = address ? once.place(operand, true) : once.hold(operand, nameFor(operand));
        return value(once.finish(safe, operand.origin()));
    }

    private static String nameFor(Expr operand) {
        Expr bare = Exprs.unconverted(operand);
        if (bare instanceof Expr.Unary unary) {
            return nameFor(unary.operand());
        } else if (bare instanceof Expr.Ref ref) {
            return ref.variable().name() + "Before";
        } else if (bare instanceof Expr.Member member) {
            return member.field().name() + "Before";
        }
        return bare instanceof Expr.Call call ? call.function().name() + "Result" : "operand";
    }
}
