package dev.atomport.internal.analysis;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import org.jspecify.annotations.Nullable;

/** Visits each value that is copied: by an initialiser, a plain assignment, an argument, a constructor or a return. */
public abstract class ValueFlows extends Walker {
    private @Nullable FunctionSymbol current;

    protected ValueFlows(Form... concerns) {
        super(concerns);
    }

    /** A value becomes that of a variable, or of a part of it. */
    protected abstract void flows(Expr value, Variable into);

    /** By default it flows into the variable that the place lies in, if there is one. */
    protected void assigns(Expr value, Expr place) {
        if (Exprs.root(place) instanceof Expr.Ref ref) {
            flows(value, ref.variable());
        }
    }

    /** By default it flows into the parameter, even an {@code out} one. */
    protected void passes(Expr argument, Variable parameter) {
        flows(argument, parameter);
    }

    /** A call copies an {@code out} or {@code inout} parameter back. */
    protected void writesBack(Expr.Call call, Variable parameter, Expr place) {}

    protected void constructs(Expr value, StructType struct, int field) {}

    protected void returns(Expr value, FunctionSymbol from) {}

    @Override
    public void declaration(Decl declaration) {
        current = declaration instanceof Decl.Function function ? function.symbol() : null;
        if (declaration instanceof Decl.Global global && global.initialiser() != null) {
            flows(global.initialiser(), global.variable());
        }
        super.declaration(declaration);
    }

    @Override
    public void statement(Stmt stmt) {
        if (stmt instanceof Stmt.Declare declare && declare.initialiser() != null) {
            flows(declare.initialiser(), declare.variable());
        } else if (stmt instanceof Stmt.Return result && result.value() != null && current != null) {
            returns(result.value(), current);
        }
        super.statement(stmt);
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Assign assign && assign.op() == null) {
            assigns(assign.value(), assign.target());
        } else if (expr instanceof Expr.Construct construct && expr.type() instanceof StructType struct) {
            for (int i = 0; i < construct.parts().size(); i++) {
                constructs(construct.parts().get(i), struct, i);
            }
        } else if (expr instanceof Expr.Call call) {
            for (int i = 0; i < call.arguments().size(); i++) {
                Variable parameter = call.function().parameters().get(i);
                passes(call.arguments().get(i), parameter);
                if (parameter.storage().writesBack()) {
                    writesBack(call, parameter, call.arguments().get(i));
                }
            }
        }
        super.expression(expr);
    }
}
