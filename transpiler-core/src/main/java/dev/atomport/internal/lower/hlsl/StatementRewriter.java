package dev.atomport.internal.lower.hlsl;

import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Stmt;

/** A rewriter that is told when an expression's value is not used. */
public abstract class StatementRewriter extends Rewriter {
    public StatementRewriter(Form... concerns) {
        super(concerns);
    }

    /** Rewrites an expression that is evaluated only for its effects. The result may be of any type. */
    protected abstract Expr discarded(Expr expr);

    /** Rewrites a declaration, perhaps to several statements. */
    protected Stmt local(Stmt.Declare declare) {
        return super.statement(declare);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // identity is how an unchanged node is told
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate) {
            Expr effects = effects(evaluate.expression());
            boolean same = effects == evaluate.expression() && !(effects instanceof Expr.Sequence);
            return same ? stmt : PortNodes.statement(effects, evaluate.origin());
        } else if (stmt instanceof Stmt.Declare declare) {
            return local(declare);
        } else if (stmt instanceof Stmt.For loop) {
            return new Stmt.For(
                    attributes(loop.attributes()),
                    loop.initialiser() == null ? null : statement(loop.initialiser()),
                    optional(loop.condition()),
                    loop.step() == null ? null : effects(loop.step()),
                    statement(loop.body()),
                    loop.origin());
        }
        return super.statement(stmt);
    }

    private Expr effects(Expr expr) {
        return expr instanceof Expr.Binary comma && comma.op() == BinaryOp.COMMA
                ? Exprs.binary(BinaryOp.COMMA, effects(comma.left()), effects(comma.right()), comma.origin())
                : discarded(expr);
    }
}
