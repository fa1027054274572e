package dev.atomport.internal.lower.hlsl;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Traits;
import dev.atomport.internal.tree.Type;

/**
 * Truncates a matrix in one step, since DXC crashes on a subscript of two. A padded matrix of a buffer is truncated when it
 * is read, so the source need have only one.
 *
 * <pre>{@code ((float2x2)(float3x3)m)[0]   ->   ((float2x2)m)[0]}</pre>
 */
final class JoinMatrixTruncations extends Rewriter {
    JoinMatrixTruncations() {
        super(Traits.MATRIX);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (rewritten instanceof Expr.Convert outer
                && outer.operand() instanceof Expr.Convert inner
                && truncates(outer)
                && truncates(inner)) {
            return new Expr.Convert(outer.type(), inner.operand(), true, outer.origin());
        }
        return rewritten;
    }

    private static boolean truncates(Expr.Convert convert) {
        return convert.type() instanceof Type.Matrix to
                && convert.operand().type() instanceof Type.Matrix from
                && to.kind() == from.kind()
                && to.vectors() <= from.vectors()
                && to.size() <= from.size();
    }
}
