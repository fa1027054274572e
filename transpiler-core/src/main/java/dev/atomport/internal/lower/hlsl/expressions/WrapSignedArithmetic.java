package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.constants.Constants;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For {@code --exact}. A signed integer wraps when it overflows in GLSL (GLSL 4.60, 4.1.3), but DXIL's optimiser takes it
 * that none does. So sums, differences and products are computed unsigned.
 *
 * <pre>{@code
 * seed * 1103515245 < 0  =>  int(uint(seed) * 1103515245) < 0
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class WrapSignedArithmetic extends Rewriter {
    private WrapSignedArithmetic() {}

    public static Shader run(Shader shader) {
        Shader assigning = new StepByAssignment(Form.UPDATE, place -> isSigned(place.type())).rewrite(shader);
        return new WrapSignedArithmetic().rewrite(assigning);
    }

    /** Bytes are held in 32 bits, where they cannot overflow. */
    private static boolean isSigned(Type type) {
        return type instanceof Type.Numeric numeric
                && numeric.kind().isSignedInteger()
                && numeric.kind().bits() > 8;
    }

    private static boolean overflows(@Nullable BinaryOp op) {
        return op == BinaryOp.ADD || op == BinaryOp.SUBTRACT || op == BinaryOp.MULTIPLY;
    }

    @Override
    protected Expr expression(Expr source) {
        Expr expr = super.expression(source);
        if (!isSigned(expr.type())) {
            return expr;
        } else if (expr instanceof Expr.Assign assign && overflows(assign.op())) {
            return Trees.withOperands(assign, List.of(assign.target(), unsigned(assign.value())));
        }
        Origin origin = expr.origin().derived();
        Expr wrapping;
        if (expr instanceof Expr.Binary binary && overflows(binary.op()) && Constants.evaluate(expr) == null) {
            Expr left = unsigned(binary.left());
            wrapping = Exprs.binary(binary.op(), left, Exprs.convert(binary.right(), left.type()), origin);
        } else if (expr instanceof Expr.Unary unary
                && unary.op() == UnaryOp.NEGATE
                && Constants.evaluate(expr) == null) {
            wrapping = new Expr.Unary(UnaryOp.NEGATE, unsigned(unary.operand()), origin);
        } else {
            return expr;
        }
        return new Expr.Convert(expr.type(), wrapping, true, expr.origin());
    }

    private static Expr unsigned(Expr value) {
        Type.Numeric type = (Type.Numeric) value.type();
        Type unsigned = type.withKind(ScalarKind.integer(type.kind().bits(), false));
        Expr literal = AdaptingLiterals.respell(value, unsigned);
        return literal != null ? literal : Exprs.cast(value, unsigned);
    }
}
