package dev.atomport.internal.lower.glsl;

import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Builtin;
import dev.atomport.internal.tree.Constants;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Traits;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps HLSL's meaning of the operators that GLSL leaves undefined for some operands (GLSL 4.60, 5.9): a shift count
 * wraps at the width, and a remainder has the dividend's sign. Operands that cannot be out of range are left alone.
 *
 * <pre>{@code 1 << n; a % b   ->   1 << (n & 31); remainder(a, b)}</pre>
 */
final class GuardOperators extends Rewriter {
    private final Shader shader;
    private @Nullable ValueRanges ranges;

    private GuardOperators(Shader shader) {
        super(Traits.SHIFT_OR_REMAINDER);

        this.shader = shader;
    }

    static Shader run(Shader shader) {
        return new GuardOperators(shader).rewrite(shader);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        BinaryOp op = expr instanceof Expr.Binary b ? b.op() : expr instanceof Expr.Assign a ? a.op() : null;
        if (op == null || (op != BinaryOp.REMAINDER && !op.isShift())) {
            return rewritten;
        }
        List<Expr> source = Trees.operands(expr);
        Expr left = Trees.operands(rewritten).get(0);
        Expr right = Trees.operands(rewritten).get(1);
        ScalarKind kind = Types.kind(expr.type());
        if (op.isShift()) {
            ValueRanges.Range range = rangeOf(source.get(1));
            Expr count = plainCount(right);
            boolean fits = range.least() >= 0 && range.most() < kind.bits();
            return Trees.withOperands(
                    rewritten,
                    List.of(left, fits ? count : GlslExprs.operator(BinaryOp.BIT_AND, count, kind.bits() - 1)));
        } else if (kind.isUnsignedInteger()
                || (rangeOf(source.get(0)).least() >= 0
                        && rangeOf(source.get(1)).least() >= 0)) {
            return rewritten;
        } else if (kind.isInteger() && EvaluateOnce.isFixed(rewritten) && Constants.evaluate(expr) != null) {
            // A call would not be a constant in GLSL.
            Expr multiple =
                    GlslExprs.operator(BinaryOp.MULTIPLY, GlslExprs.operator(BinaryOp.DIVIDE, left, right), right);
            return Exprs.binary(BinaryOp.SUBTRACT, left, multiple, expr.origin());
        }
        return new Expr.Intrinsic(Builtin.FMOD, List.of(left, right), expr.type(), expr.origin());
    }

    /** A count may be one scalar for all components, and of any integer kind. */
    private static Expr plainCount(Expr count) {
        return count instanceof Expr.Convert convert
                        && !convert.written()
                        && convert.operand().type() instanceof Type.Numeric from
                        && from.kind().isInteger()
                        && (from instanceof Type.Scalar || from.components() == Types.components(count.type()))
                ? plainCount(convert.operand())
                : count;
    }

    private ValueRanges.Range rangeOf(Expr operand) {
        if (ranges == null) {
            ranges = new ValueRanges(shader);
        }
        return ranges.of(operand);
    }
}
