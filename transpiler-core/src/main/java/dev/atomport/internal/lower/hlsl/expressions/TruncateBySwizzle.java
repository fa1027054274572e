package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.List;

/**
 * GLSL's constructors drop the components that they do not need. HLSL's do not, so those that stay are named.
 *
 * <pre>{@code
 * vec3(position)  =>  position.xyz
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class TruncateBySwizzle extends Rewriter {

    public TruncateBySwizzle() {
        super(Form.CONVERSION);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Convert convert)
                || !(convert.type() instanceof Type.Numeric to)
                || !(convert.operand().type() instanceof Type.Numeric from)
                || to instanceof Type.Matrix
                || from.components() <= to.components()) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr kept = from instanceof Type.Matrix matrix
                ? leading(convert.operand(), matrix, to.components(), once)
                : Exprs.components(convert.operand(), 0, to.components());
        Expr result = kept.type().equals(to)
                ? Trees.withOrigin(kept, convert.origin())
                : new Expr.Convert(to, kept, convert.written(), convert.origin());
        return once.finish(result, convert.origin());
    }

    private static Expr leading(Expr value, Type.Matrix type, int count, EvaluateOnce once) {
        if (count <= type.size()) {
            return Exprs.components(Exprs.index(value, 0), 0, count);
        }
        Expr matrix = once.value(value, "whole");
        List<Expr> parts =
                List.of(Exprs.index(matrix, 0), Exprs.components(Exprs.index(matrix, 1), 0, count - type.size()));
        return PortNodes.construct(
                Types.vector(type.kind(), count), parts, value.origin().derived());
    }
}
