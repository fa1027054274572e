package dev.atomport.internal.lower;

import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Removes every {@link Expr.Sequence}, since neither language has statements within expressions. It keeps the order of
 * evaluation, short-circuiting, and what {@code continue} does. Globals that need statements are set as the entry begins.
 *
 * <pre>
 * x = f() + {uint old; InterlockedAdd(n, 1, old); old};
 * uint fResult = f(); uint old; InterlockedAdd(n, 1, old); x = fResult + old;
 * </pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA},
        removes = Form.SEQUENCE)
public final class LiftSequences extends Rewriter {
    private final SideEffects sideEffects;

    private LiftSequences(Shader shader) {
        super(Form.SEQUENCE, Form.LOOP);
        sideEffects = new SideEffects(shader);
    }

    public static Shader run(Shader shader) {
        Shader prepared = shader.needs(Form.SEQUENCE) ? DeferInitialisers.run(shader) : shader;
        return new LiftSequences(prepared).rewrite(prepared);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.For loop && loop.initialiser() != null && needsLifting(loop.initialiser())) {
            Origin inner = loop.origin().derived();
            Stmt rest = new Stmt.For(loop.attributes(), null, loop.condition(), loop.step(), loop.body(), inner);
            return new Stmt.Group(List.of(statement(loop.initialiser()), statement(rest)), loop.origin());
        } else if (!holdsSequence(stmt)) {
            return super.statement(stmt);
        } else if (stmt instanceof Stmt.While loop) {
            return super.statement(LoopLifter.lift(loop));
        } else if (stmt instanceof Stmt.DoWhile loop) {
            return super.statement(LoopLifter.lift(loop));
        } else if (stmt instanceof Stmt.For loop) {
            return super.statement(LoopLifter.lift(loop));
        } else if (stmt instanceof Stmt.If test
                && test.otherwise() == null
                && test.condition() instanceof Expr.Binary both
                && both.op() == BinaryOp.AND
                && ExpressionLifter.isGuarded(both)) {
            Stmt inner = new Stmt.If(
                    List.of(),
                    both.right(),
                    test.then(),
                    null,
                    both.right().origin().derived());
            return statement(new Stmt.If(test.attributes(), both.left(), inner, null, test.origin()));
        }
        return new Stmt.Group(lifted(super.statement(stmt)), stmt.origin());
    }

    private List<Stmt> lifted(Stmt stmt) {
        ExpressionLifter lifter = new ExpressionLifter(sideEffects);
        Origin origin = stmt.origin().derived();
        Stmt rest = null;
        if (stmt instanceof Stmt.Evaluate s) {
            lifter.discard(s.expression());
        } else if (stmt instanceof Stmt.Declare s) {
            lifter.initialise(s.variable(), Objects.requireNonNull(s.initialiser()), origin);
        } else if (stmt instanceof Stmt.If s) {
            rest = new Stmt.If(s.attributes(), lifter.value(s.condition()), s.then(), s.otherwise(), origin);
        } else if (stmt instanceof Stmt.Switch s) {
            rest = new Stmt.Switch(s.attributes(), lifter.value(s.selector()), s.cases(), origin);
        } else {
            Expr value = Objects.requireNonNull(((Stmt.Return) stmt).value());
            if (value.type() instanceof Type.None) {
                lifter.discard(value);
            }
            rest = new Stmt.Return(value.type() instanceof Type.None ? null : lifter.value(value), origin);
        }
        List<Stmt> statements = new ArrayList<>(lifter.statements());
        if (rest != null) {
            statements.add(rest);
        }
        return statements;
    }

    private static boolean holdsSequence(Stmt stmt) {
        for (Expr expr : Trees.expressions(stmt)) {
            if (ExpressionLifter.holdsSequence(expr)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a loop's initialiser is, or is about to become, more than its header can hold. */
    private static boolean needsLifting(Stmt initialiser) {
        if (!(initialiser instanceof Stmt.Group group)) {
            return holdsSequence(initialiser)
                    || !(initialiser instanceof Stmt.Declare || initialiser instanceof Stmt.Evaluate);
        }
        Type declared = null;
        for (Stmt part : group.statements()) {
            Type type = part instanceof Stmt.Declare declare
                    ? Types.innermost(declare.variable().type())
                    : Type.VOID;
            if (part instanceof Stmt.Group || needsLifting(part) || (declared != null && !declared.equals(type))) {
                return true;
            }
            declared = type;
        }
        return false;
    }
}
