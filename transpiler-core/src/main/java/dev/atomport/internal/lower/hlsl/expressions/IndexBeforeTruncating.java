package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;

/**
 * Takes a vector from a matrix before the matrix is truncated. For a subscript of a truncation, DXIL reads a
 * {@code row_major} matrix as if it were stored by column, and DXC crashes if there are two truncations.
 *
 * <pre>{@code mat3(view)[1]   ->   view[1].xyz}</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class IndexBeforeTruncating extends Rewriter {
    public IndexBeforeTruncating() {
        super(Form.MATRIX);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (rewritten instanceof Expr.Index index && isTruncation(index.base())) {
            Expr whole = index.base();
            while (isTruncation(whole)) {
                whole = ((Expr.Convert) whole).operand();
            }
            Expr vector = new Expr.Index(whole, index.index(), index.origin().derived());
            int size = ((Type.Matrix) index.base().type()).size();
            return Trees.withOrigin(Exprs.components(vector, 0, size), index.origin());
        }
        // What is picked from the shorter vector is the same in the longer.
        if (expr instanceof Expr.Index written
                && isTruncatedVector(written.base())
                && rewritten instanceof Expr.Index index
                && index.base() instanceof Expr.Swizzle shortened) {
            return new Expr.Index(shortened.base(), index.index(), index.origin());
        } else if (expr instanceof Expr.Swizzle written
                && isTruncatedVector(written.base())
                && rewritten instanceof Expr.Swizzle picked
                && picked.base() instanceof Expr.Swizzle shortened) {
            return new Expr.Swizzle(shortened.base(), picked.letters(), picked.origin());
        }
        return rewritten;
    }

    private static boolean isTruncatedVector(Expr expr) {
        return expr instanceof Expr.Index index && isTruncation(index.base());
    }

    private static boolean isTruncation(Expr expr) {
        return expr instanceof Expr.Convert convert
                && convert.type() instanceof Type.Matrix to
                && convert.operand().type() instanceof Type.Matrix from
                && to.kind() == from.kind()
                && to.vectors() <= from.vectors()
                && to.size() <= from.size();
    }
}
