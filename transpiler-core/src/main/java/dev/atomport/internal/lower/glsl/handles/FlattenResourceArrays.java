package dev.atomport.internal.lower.glsl.handles;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives each resource array one dimension, which is all that a descriptor has, and lists the elements of one that is
 * used whole.
 *
 * <pre>{@code Texture2D t[2][3]; t[i][j]   ->   texture2D t[6]; t[i * 3u + j]}</pre>
 */
public final class FlattenResourceArrays extends Rewriter {
    public FlattenResourceArrays() {
        super(Form.INDIRECT_HANDLE);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        if (variable.storage() == Variable.Storage.RESOURCE
                && variable.type() instanceof Type.Array array
                && array.element() instanceof Type.Array) {
            int length = array.isSized() ? (int) Types.components(array) : Type.Array.UNSIZED;
            return variable.withType(new Type.Array(Types.innermost(array), length));
        }
        return variable;
    }

    @Override
    protected Expr expression(Expr expr) {
        Variable resource = GlslExprs.resourceOf(expr);
        if (resource == null) {
            return super.expression(expr);
        } else if (expr.type() instanceof Type.Array array) {
            if (!array.isSized()) {
                throw GlslPortProblem.UNBOUNDED_ARRAY_COPIED.refuse(expr.origin());
            }
            GlslExprs.checkSpellable(array, expr.origin());
            EvaluateOnce once = new EvaluateOnce();
            Expr whole = once.place(expr, false);
            List<Expr> elements = new ArrayList<>();
            for (int i = 0; i < array.length(); i++) {
                elements.add(expression(Exprs.index(whole, i)));
            }
            return GlslExprs.finish(once, GlslExprs.construct(array, elements, expr.origin()), expr);
        }
        List<Expr> indices = expressions(GlslExprs.indicesOf(expr));
        if (indices.isEmpty()) {
            return expr;
        }
        Expr flat = indices.get(0);
        Type.Array dimension = (Type.Array) resource.type();
        for (Expr index : indices.subList(1, indices.size())) {
            dimension = (Type.Array) dimension.element();
            Expr start = GlslExprs.operator(BinaryOp.MULTIPLY, Exprs.convert(flat, Type.UINT), dimension.length());
            flat = GlslExprs.operator(BinaryOp.ADD, start, Exprs.convert(index, Type.UINT));
        }
        return new Expr.Index(new Expr.Ref(variable(resource), Exprs.root(expr).origin()), flat, expr.origin());
    }
}
