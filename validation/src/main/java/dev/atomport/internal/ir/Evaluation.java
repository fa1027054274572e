package dev.atomport.internal.ir;

import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.constants.Arithmetic;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** What operations compute, on scalars as {@link ScalarKind} holds them. */
public final class Evaluation {
    private static final double LN_2 = Math.log(2);
    private static final int DOUBLE_DIGITS = 53;

    private Evaluation() {}

    /**
     * An operation of one or two operands that has one right result for all of them; null for any other.
     *
     * @param kind of the first operand
     */
    public static @Nullable LongBinaryOperator exact(Op op, ScalarKind kind, ScalarKind result) {
        int spare = Long.SIZE - kind.bits();
        return switch (op) {
            case ADD, SUBTRACT, MULTIPLY -> kind.isFloating() ? null : binary(op, kind);
            case AND, OR, XOR, EQUAL, NOT_EQUAL, LESS, LESS_EQUAL -> binary(op, kind);
            case NEGATE -> (a, b) -> Arithmetic.unary(UnaryOp.NEGATE, kind, a);
            case NOT -> (a, b) -> kind == ScalarKind.BOOL ? a ^ 1 : kind.wrap(~a);
            case CONVERT -> op.hasCorner(kind, result) ? null : (a, b) -> Arithmetic.convert(kind, result, a);
            case BITCAST, NON_UNIFORM -> (a, b) -> result.wrap(a);
            case MIN, MAX -> (a, b) -> extreme(op == Op.MAX, kind, a, b);
            case ABS ->
                kind.isFloating()
                        ? (a, b) -> a & ~(1L << (kind.bits() - 1))
                        : (a, b) -> kind.isSignedInteger() && a < 0 ? kind.wrap(-a) : a;
            case SIGN -> (a, b) -> Arithmetic.convert(ScalarKind.INT, result, (long) Math.signum(kind.decode(a)));
            case TRUNC -> (a, b) -> kind.encode(truncate(kind.decode(a)));
            case FRACTION -> (a, b) -> kind.encode(fraction(kind.decode(a)));
            case IS_NAN -> (a, b) -> Double.isNaN(kind.decode(a)) ? 1 : 0;
            case IS_INF -> (a, b) -> Double.isInfinite(kind.decode(a)) ? 1 : 0;
            case IS_FINITE -> (a, b) -> Double.isFinite(kind.decode(a)) ? 1 : 0;
            case IS_NORMAL -> (a, b) -> isNormal(kind, kind.decode(a)) ? 1 : 0;
            case EXPONENT -> (a, b) -> exponent(kind.decode(a));
            case LDEXP -> (a, b) -> kind.encode(Math.scalb(kind.decode(a), (int) b));
            case FROM_HALF_BITS -> (a, b) -> Arithmetic.convert(ScalarKind.HALF, result, ScalarKind.HALF.wrap(a));
            case COUNT_BITS -> (a, b) -> Long.bitCount(a << spare);
            case FIND_LSB -> (a, b) -> result.wrap(a == 0 ? -1 : Long.numberOfTrailingZeros(a));
            case FIND_MSB ->
                (a, b) -> result.wrap(
                        Long.SIZE - 1L - Long.numberOfLeadingZeros(kind.isSignedInteger() && a < 0 ? ~a : a));
            case REVERSE_BITS -> (a, b) -> kind.wrap(Long.reverse(a) >>> spare);
            default -> null;
        };
    }

    private static LongBinaryOperator binary(Op op, ScalarKind kind) {
        BinaryOp operator = operator(op);
        return (a, b) -> Arithmetic.binary(operator, kind, a, b);
    }

    /** The operator by which {@link Arithmetic} knows an operation. */
    public static BinaryOp operator(Op op) {
        return switch (op) {
            case ADD -> BinaryOp.ADD;
            case SUBTRACT -> BinaryOp.SUBTRACT;
            case MULTIPLY -> BinaryOp.MULTIPLY;
            case DIVIDE -> BinaryOp.DIVIDE;
            case REMAINDER, REMAINDER_NONNEGATIVE -> BinaryOp.REMAINDER;
            case AND -> BinaryOp.BIT_AND;
            case OR -> BinaryOp.BIT_OR;
            case XOR -> BinaryOp.BIT_XOR;
            case SHIFT_LEFT -> BinaryOp.SHIFT_LEFT;
            case SHIFT_RIGHT -> BinaryOp.SHIFT_RIGHT;
            case EQUAL -> BinaryOp.EQUAL;
            case NOT_EQUAL -> BinaryOp.NOT_EQUAL;
            case LESS -> BinaryOp.LESS;
            case LESS_EQUAL -> BinaryOp.LESS_EQUAL;
            default -> throw new IllegalArgumentException(op + " is no operator");
        };
    }

    /** A function of one real number, before its result is rounded. It gives NaN outside its domain. */
    public static DoubleUnaryOperator real(Op op) {
        return switch (op) {
            case SIN -> Math::sin;
            case COS -> Math::cos;
            case TAN -> Math::tan;
            case ASIN -> Math::asin;
            case ACOS -> Math::acos;
            case ATAN -> Math::atan;
            case COSH -> Math::cosh;
            case TANH -> Math::tanh;
            case ASINH -> x -> Math.copySign(Math.log1p(Math.abs(x) + x * x / (1 + Math.hypot(1, x))), x);
            case ACOSH -> x -> Math.log(x + Math.sqrt(x * x - 1));
            case ATANH -> x -> Math.log1p(2 * x / (1 - x)) / 2;
            case EXP -> Math::exp;
            case EXP2 -> x -> Math.pow(2, x);
            case LOG -> Math::log;
            case LOG2 ->
                x -> x == Math.scalb(1.0, Math.getExponent(x)) && Double.isFinite(x)
                        ? Math.getExponent(x)
                        : Math.log(x) / LN_2;
            case LOG10 -> Math::log10;
            case SQRT -> Math::sqrt;
            case INVERSE_SQRT -> x -> 1 / Math.sqrt(x);
            case RECIPROCAL -> x -> 1 / x;
            case FLOOR -> Math::floor;
            case CEIL -> Math::ceil;
            case ROUND, ROUND_EVEN -> Math::rint;
            default -> throw new IllegalArgumentException(op + " is no function of one real number");
        };
    }

    /** The lesser or greater of two scalars. A NaN gives way to a number, as in IEEE 754's minNum. */
    public static long extreme(boolean greatest, ScalarKind kind, long a, long b) {
        if (kind.isFloating() && Double.isNaN(kind.decode(a))) {
            return b;
        }
        return Arithmetic.binary(greatest ? BinaryOp.GREATER : BinaryOp.LESS, kind, b, a) != 0 ? b : a;
    }

    /** The bits of a float as a half: the nearest, or the next toward zero, which a finite number never overflows. */
    public static long toHalfBits(long bits, boolean towardZero) {
        double value = ScalarKind.FLOAT.decode(bits);
        long nearest = ScalarKind.HALF.encode(value);
        return towardZero && Math.abs(ScalarKind.HALF.decode(nearest)) > Math.abs(value) ? nearest - 1 : nearest;
    }

    private static double truncate(double value) {
        return value < 0 ? Math.ceil(value) : Math.floor(value);
    }

    private static double fraction(double value) {
        return Math.copySign(Double.isInfinite(value) ? 0 : value - truncate(value), value);
    }

    private static int exponent(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return 0;
        }
        return Math.abs(value) < Double.MIN_NORMAL
                ? exponent(Math.scalb(value, DOUBLE_DIGITS)) - DOUBLE_DIGITS
                : Math.getExponent(value) + 1;
    }

    private static boolean isNormal(ScalarKind kind, double value) {
        double least =
                kind == ScalarKind.HALF ? 0x1p-14 : kind == ScalarKind.FLOAT ? Float.MIN_NORMAL : Double.MIN_NORMAL;
        return Double.isFinite(value) && Math.abs(value) >= least;
    }
}
