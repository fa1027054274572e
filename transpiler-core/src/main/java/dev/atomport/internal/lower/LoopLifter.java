package dev.atomport.internal.lower;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves a loop's condition or step into its body, where statements can be lifted out of it, so that it still runs
 * before every pass, after a {@code continue} too.
 *
 * <pre>
 * while (c) body   becomes   while (true) { if (!c) break; body }
 * </pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
final class LoopLifter {
    private LoopLifter() {}

    static Stmt lift(Stmt.While loop) {
        return new Stmt.While(
                loop.attributes(),
                Exprs.bool(true, loop.condition().origin()),
                surround(List.of(exitUnless(loop.condition())), loop.body(), List.of()),
                loop.origin());
    }

    static Stmt lift(Stmt.DoWhile loop) {
        Origin cause = loop.condition().origin().derived();
        Stmt exit = exitUnless(loop.condition());
        if (!continues(loop.body())) {
            Stmt body = surround(List.of(), loop.body(), List.of(exit));
            return new Stmt.While(loop.attributes(), Exprs.bool(true, cause), body, loop.origin());
        }
        Variable first = Variable.temporary("firstPass", Type.BOOL, cause);
        Expr isFirst = Exprs.ref(first, cause);
        Stmt test = new Stmt.If(List.of(), Exprs.not(isFirst), exit, null, cause);
        return new Stmt.For(
                loop.attributes(),
                new Stmt.Declare(first, Exprs.bool(true, cause), cause),
                null,
                new Expr.Assign(null, isFirst, Exprs.bool(false, cause), cause),
                surround(List.of(test), loop.body(), List.of()),
                loop.origin());
    }

    static Stmt.For lift(Stmt.For loop) {
        Expr condition = loop.condition();
        Expr step = loop.step();
        Stmt body = loop.body();
        if (step != null && ExpressionLifter.holdsSequence(step)) {
            Stmt advance = Exprs.evaluate(step);
            body = surround(List.of(), new BeforeContinue(advance).statement(body), List.of(advance));
            step = null;
        }
        if (condition != null && ExpressionLifter.holdsSequence(condition)) {
            body = surround(List.of(exitUnless(condition)), body, List.of());
            condition = null;
        }
        return new Stmt.For(loop.attributes(), loop.initialiser(), condition, step, body, loop.origin());
    }

    private static Stmt exitUnless(Expr condition) {
        Origin cause = condition.origin().derived();
        if (condition instanceof Expr.Binary both && both.op() == BinaryOp.AND && ExpressionLifter.isGuarded(both)) {
            return new Stmt.Group(List.of(exitUnless(both.left()), exitUnless(both.right())), cause);
        }
        return new Stmt.If(List.of(), Exprs.not(condition), new Stmt.Jump(Stmt.Jump.Kind.BREAK, cause), null, cause);
    }

    private static Stmt surround(List<Stmt> before, Stmt body, List<Stmt> after) {
        List<Stmt> statements = new ArrayList<>(before);
        statements.addAll(body instanceof Stmt.Block block ? block.statements() : List.of(body));
        statements.addAll(after);
        return new Stmt.Block(
                statements,
                body instanceof Stmt.Block ? body.origin() : body.origin().derived());
    }

    private static boolean isContinue(Stmt stmt) {
        return stmt instanceof Stmt.Jump jump && jump.kind() == Stmt.Jump.Kind.CONTINUE;
    }

    private static boolean continues(Stmt stmt) {
        return isContinue(stmt)
                || (!Trees.isLoop(stmt) && Trees.statements(stmt).stream().anyMatch(LoopLifter::continues));
    }

    /** Puts a statement before each {@code continue} of one loop. */
    private static final class BeforeContinue extends Rewriter {
        private final Stmt inserted;

        BeforeContinue(Stmt inserted) {
            this.inserted = inserted;
        }

        @Override
        protected Stmt statement(Stmt stmt) {
            if (isContinue(stmt)) {
                Stmt jump = new Stmt.Jump(Stmt.Jump.Kind.CONTINUE, stmt.origin().derived());
                return new Stmt.Group(List.of(inserted, jump), stmt.origin());
            }
            return Trees.isLoop(stmt) ? stmt : super.statement(stmt);
        }
    }
}
