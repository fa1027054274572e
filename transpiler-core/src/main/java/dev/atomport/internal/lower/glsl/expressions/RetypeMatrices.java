package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;

/**
 * Replaces the matrix types that GLSL lacks: one row or column is a vector, and integers or bools are an array of rows.
 *
 * <pre>{@code int2x3 m; float1x3 r;   ->   ivec3 m[2]; vec3 r;}</pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
public final class RetypeMatrices extends Rewriter {
    public RetypeMatrices() {
        super(Form.MATRIX);
    }

    @Override
    protected Type type(Type type) {
        if (!(type instanceof Type.Matrix matrix) || MatrixShapes.isNative(type)) {
            return super.type(type);
        }
        return MatrixShapes.isThin(type)
                ? Types.vector(matrix.kind(), matrix.components())
                : new Type.Array(GlslExprs.partType(matrix, 0), matrix.vectors());
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Index row
                && row.base().type() instanceof Type.Matrix matrix
                && matrix.vectors() == 1) {
            return GlslExprs.after(expression(row.index()), expression(row.base())); // the index can only be 0
        }
        Expr rewritten = super.expression(expr);
        if (MatrixShapes.isThin(expr.type())
                && rewritten instanceof Expr.Construct construct
                && construct.parts().size() == 1) {
            return construct.parts().get(0);
        }
        return rewritten;
    }
}
