package dev.atomport.internal.analysis;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Walker;
import java.util.List;

/** Visits each read and each write of a place, taking the place whole: {@code a[i].x} is a read of that and of {@code i}. */
abstract class Accesses extends Walker {
    Accesses(Form... concerns) {
        super(concerns);
    }

    abstract void read(Expr place);

    /** An assignment, increment, atomic or call writes a place, which it may read too. */
    abstract void write(Expr place, Expr operation);

    @Override
    public void expression(Expr expr) {
        if (Exprs.isPlace(expr)) {
            read(expr);
            address(expr);
        } else if (expr instanceof Expr.Sequence || expr instanceof Expr.Convert || expr instanceof Expr.Construct) {
            super.expression(expr); // these hold statements or a type as well
        } else {
            List<Expr> operands = Trees.operands(expr);
            for (int i = 0; i < operands.size(); i++) {
                if (Trees.writesOperand(expr, i)) {
                    write(operands.get(i), expr);
                    address(operands.get(i));
                } else {
                    visit(operands.get(i));
                }
            }
        }
    }

    /** Visits what finding a place evaluates: its indices and its handle. */
    final void address(Expr place) {
        if (!Exprs.isPlace(place)) {
            visit(place);
            return;
        }
        List<Expr> operands = Trees.operands(place);
        boolean selects = place instanceof Expr.Member || place instanceof Expr.Index || place instanceof Expr.Swizzle;
        for (int i = 0; i < operands.size(); i++) {
            if (i == 0 && selects) {
                address(operands.get(i));
            } else {
                visit(operands.get(i));
            }
        }
    }
}
