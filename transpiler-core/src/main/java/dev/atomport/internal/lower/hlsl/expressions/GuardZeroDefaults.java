package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constants;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A specialization constant's default is often a mere placeholder. For Direct3D it is compiled in, and DXC refuses a division
 * by a constant zero, or a loop that steps by one. Neither has a meaning, so 1 takes the place of that zero. Likewise, 0
 * takes the place of an index that is outside its array.
 *
 * <pre>{@code i += GROUP / WIDTH   ->   i += GROUP / WIDTH != 0 ? GROUP / WIDTH : 1}</pre>
 */
public final class GuardZeroDefaults extends Rewriter {
    private final Diagnostics diagnostics;

    /** The constants that are computed from specialization constants. */
    private final Set<Variable> derived = new HashSet<>();

    public GuardZeroDefaults(Diagnostics diagnostics) {
        super(Form.ANY);
        this.diagnostics = diagnostics;
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global) {
            note(global.variable(), global.initialiser());
        }
        return declaration instanceof Decl.Function ? super.declaration(declaration) : declaration;
    }

    /** Types stay as they are, and so does every symbol, since the branches that are passed over go on naming them. */
    @Override
    protected Type type(Type type) {
        return type;
    }

    private void note(Variable variable, @Nullable Expr initialiser) {
        if (variable.constant() != null && initialiser != null && canChange(initialiser)) {
            derived.add(variable);
        }
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Declare declare) {
            note(declare.variable(), declare.initialiser());
        } else if (stmt instanceof Stmt.If test && Constants.evaluate(test.condition()) != null) {
            boolean taken = holdsByDefault(test.condition());
            Stmt otherwise = taken || test.otherwise() == null ? test.otherwise() : statement(test.otherwise());
            return new Stmt.If(
                    test.attributes(),
                    test.condition(),
                    taken ? statement(test.then()) : test.then(),
                    otherwise,
                    test.origin());
        }
        Stmt rewritten = super.statement(stmt);
        if (rewritten instanceof Stmt.For loop
                && loop.step() instanceof Expr.Assign step
                && (step.op() == BinaryOp.ADD || step.op() == BinaryOp.SUBTRACT)
                && isZeroByDefault(step.value())
                && loop.condition() != null
                && onlyStepEnds(loop, loop.condition())) {
            Expr guarded = new Expr.Assign(step.op(), step.target(), nonZero(step.value()), step.origin());
            return new Stmt.For(
                    loop.attributes(), loop.initialiser(), loop.condition(), guarded, loop.body(), loop.origin());
        }
        return rewritten;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Ternary choice && Constants.evaluate(choice.condition()) != null) {
            return holdsByDefault(choice.condition())
                    ? new Expr.Ternary(
                            choice.condition(), expression(choice.whenTrue()), choice.whenFalse(), choice.origin())
                    : new Expr.Ternary(
                            choice.condition(), choice.whenTrue(), expression(choice.whenFalse()), choice.origin());
        }
        Expr rewritten = super.expression(expr);
        if (rewritten instanceof Expr.Index element
                && element.base().type() instanceof Type.Array array
                && array.isSized()) {
            return withinArray(element, array);
        }
        BinaryOp op = rewritten instanceof Expr.Binary binary
                ? binary.op()
                : rewritten instanceof Expr.Assign assign ? assign.op() : null;
        if (op != BinaryOp.DIVIDE && op != BinaryOp.REMAINDER) {
            return rewritten;
        }
        List<Expr> operands = Trees.operands(rewritten);
        return isZeroByDefault(operands.get(1))
                ? Trees.withOperands(rewritten, List.of(operands.get(0), nonZero(operands.get(1))))
                : rewritten;
    }

    private Expr withinArray(Expr.Index element, Type.Array array) {
        Expr index = element.index();
        Origin cause = index.origin().derived();
        long value = Constants.integer(index).orElse(0);
        Expr length = PortNodes.length(array, cause);
        if ((value >= 0 && value < array.length()) || !(canChange(index) || canChange(length))) {
            return element;
        }
        diagnostics.report(HlslWriterProblem.OUTSIDE_BY_DEFAULT, index.origin());
        Expr inside = Exprs.binary(BinaryOp.LESS, Exprs.cast(index, Type.UINT), Exprs.cast(length, Type.UINT), cause);
        Expr first = Exprs.number(Types.kind(index.type()), 0, cause);
        return new Expr.Index(element.base(), new Expr.Ternary(inside, index, first, cause), element.origin());
    }

    private static boolean holdsByDefault(Expr condition) {
        return Objects.requireNonNull(Constants.evaluate(condition)).scalar() != 0;
    }

    /** Whether a local that the body leaves alone is compared with a fixed bound, and nothing else leads out. */
    private static boolean onlyStepEnds(Stmt.For loop, Expr condition) {
        return loop.initialiser() instanceof Stmt.Declare counter
                && condition instanceof Expr.Binary comparison
                && Exprs.unconverted(comparison.left()) instanceof Expr.Ref ref
                && ref.variable().equals(counter.variable())
                && EvaluateOnce.isFixed(comparison.right())
                && !leadsOut(loop.body(), counter.variable());
    }

    private static boolean leadsOut(Stmt stmt, Variable counter) {
        return stmt instanceof Stmt.Return
                || (stmt instanceof Stmt.Jump jump && jump.kind() != Stmt.Jump.Kind.CONTINUE)
                || Trees.expressions(stmt).stream().anyMatch(expr -> writes(expr, counter))
                || Trees.statements(stmt).stream().anyMatch(inner -> leadsOut(inner, counter));
    }

    private static boolean writes(Expr expr, Variable counter) {
        List<Expr> operands = Trees.operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            if ((Trees.writesOperand(expr, i) && counter.equals(PortNodes.rootVariable(operands.get(i))))
                    || writes(operands.get(i), counter)) {
                return true;
            }
        }
        return expr instanceof Expr.Sequence;
    }

    private boolean isZeroByDefault(Expr value) {
        Expr scalar = Exprs.unconverted(value);
        return Types.kind(value.type()).isInteger()
                && scalar.type() instanceof Type.Scalar
                && canChange(scalar)
                && Constants.integer(scalar).orElse(1) == 0;
    }

    private boolean canChange(Expr value) {
        return value instanceof Expr.Ref ref
                ? ref.variable().storage() == Variable.Storage.SPECIALIZATION || derived.contains(ref.variable())
                : Trees.operands(value).stream().anyMatch(this::canChange);
    }

    private Expr nonZero(Expr value) {
        diagnostics.report(HlslWriterProblem.ZERO_BY_DEFAULT, value.origin());
        Expr scalar = Exprs.unconverted(value);
        Origin cause = value.origin().derived();
        ScalarKind kind = Types.kind(scalar.type());
        Expr test = Exprs.binary(BinaryOp.NOT_EQUAL, scalar, Exprs.number(kind, 0, cause), cause);
        return Exprs.convert(new Expr.Ternary(test, scalar, Exprs.number(kind, 1, cause), cause), value.type());
    }
}
