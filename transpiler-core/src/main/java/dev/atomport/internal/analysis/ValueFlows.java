package dev.atomport.internal.analysis;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;

/** Visits each value that is copied into a variable: by an initialiser, a plain assignment or an argument. */
public abstract class ValueFlows extends Walker {
    protected ValueFlows(Form... concerns) {
        super(concerns);
    }

    /** A value becomes that of a variable, or of a part of it. */
    protected abstract void flows(Expr value, Variable into);

    @Override
    public void declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global && global.initialiser() != null) {
            flows(global.initialiser(), global.variable());
        }
        super.declaration(declaration);
    }

    @Override
    public void statement(Stmt stmt) {
        if (stmt instanceof Stmt.Declare declare && declare.initialiser() != null) {
            flows(declare.initialiser(), declare.variable());
        }
        super.statement(stmt);
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Assign assign
                && assign.op() == null
                && Exprs.root(assign.target()) instanceof Expr.Ref ref) {
            flows(assign.value(), ref.variable());
        } else if (expr instanceof Expr.Call call) {
            for (int i = 0; i < call.arguments().size(); i++) {
                flows(call.arguments().get(i), call.function().parameters().get(i));
            }
        }
        super.expression(expr);
    }
}
