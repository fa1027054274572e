package dev.atomport.internal.prove.graph;

import dev.atomport.internal.ir.Evaluation;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.constants.Arithmetic;
import java.util.List;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Computes operations on constants, unless the result is undefined. */
final class Folding {
    private Folding() {}

    static @Nullable Node fold(Graph graph, Operator.Apply apply, List<Node> operands) {
        Node first = operands.get(0);
        Node last = operands.get(operands.size() - 1);
        if (operands.size() > 2 || !first.isConstant() || !last.isConstant()) {
            return null;
        }
        ScalarKind kind = apply.operand();
        long a = kind.isSignedInteger() ? first.value() : first.unsigned();
        long b = kind.isSignedInteger() || apply.op() == Op.LDEXP ? last.value() : last.unsigned();
        LongBinaryOperator exact = Evaluation.exact(apply.op(), kind, apply.result());
        Long result;
        if (kind.isFloating() && (Double.isNaN(kind.decode(a)) || Double.isNaN(kind.decode(last.unsigned())))) {
            result = null;
        } else if (exact != null) {
            result = exact.applyAsLong(a, b);
        } else {
            result = kind.isFloating() ? real(apply, a, b) : integer(apply.op(), kind, a, b);
        }
        return result == null ? null : graph.constant(Graph.bits(apply.result()), result);
    }

    private static @Nullable Long integer(Op op, ScalarKind kind, long a, long b) {
        boolean defined =
                switch (op) {
                    case DIVIDE, REMAINDER -> b != 0;
                    case REMAINDER_NONNEGATIVE -> a >= 0 && b > 0;
                    case SHIFT_LEFT, SHIFT_RIGHT -> b >= 0 && b < kind.bits();
                    default -> false;
                };
        return defined ? Arithmetic.binary(Evaluation.operator(op), kind, a, b) : null;
    }

    private static @Nullable Long real(Operator.Apply apply, long a, long b) {
        ScalarKind kind = apply.operand();
        double x = kind.decode(a);
        double y = kind.decode(b);
        if (apply.op() == Op.TO_HALF_BITS) {
            long half = ScalarKind.HALF.encode(x);
            return ScalarKind.HALF.decode(half) == x ? half : null;
        } else if (apply.op() == Op.CONVERT) {
            long whole = Arithmetic.convert(kind, apply.result(), a);
            return Math.abs(x) < 0x1p53
                            && (long) x == whole
                            && (whole >= 0 || apply.result().isSignedInteger())
                    ? whole
                    : null;
        }
        double value =
                switch (apply.op()) {
                    case ADD -> x + y;
                    case SUBTRACT -> x - y;
                    case MULTIPLY -> x * y;
                    case DIVIDE -> x / y;
                    case POW -> x > 0 ? Math.pow(x, y) : Double.NaN;
                    case SIN,
                            COS,
                            TAN,
                            ASIN,
                            ACOS,
                            ATAN,
                            EXP,
                            EXP2,
                            LOG,
                            LOG2,
                            SQRT,
                            INVERSE_SQRT,
                            FLOOR,
                            CEIL,
                            ROUND_EVEN -> Evaluation.real(apply.op()).applyAsDouble(x);
                    default -> Double.NaN;
                };
        return Double.isNaN(value) ? null : kind.encode(value);
    }
}
