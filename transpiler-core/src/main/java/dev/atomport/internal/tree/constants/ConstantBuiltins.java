package dev.atomport.internal.tree.constants;

import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.List;

/** The built-ins that people use in array sizes, group sizes and labels. Compilers disagree on the last digits of most others. */
final class ConstantBuiltins {
    private ConstantBuiltins() {}

    static boolean folds(Builtin builtin) {
        return switch (builtin) {
            case MIN, MAX, CLAMP, ABS, FLOOR, CEIL, TRUNC, SQRT, POW, EXP2, LOG2, SELECT, MIX_SELECT, AND, OR -> true;
            case ROUND, ROUND_EVEN, MOD, SIGN, LOG, EXP, FRACT, STEP, DOT, LENGTH, ANY, ALL_OF -> true;
            case FIND_MSB, FIRST_BIT_HIGH, FIND_LSB, FIRST_BIT_LOW, BIT_COUNT, COUNT_BITS -> true;
            default -> false;
        };
    }

    /** Those that are folded only on the way to an integer, where their last digits mostly do not count. */
    static boolean approximates(Builtin builtin) {
        return switch (builtin) {
            case RADIANS, DEGREES, SIN, COS, TAN, ASIN, ACOS, ATAN, ATAN2, SINH, COSH, TANH, INVERSE_SQRT -> true;
            case MIX, SMOOTHSTEP -> true;
            default -> false;
        };
    }

    /** Whether a value is so near an integer that another compiler's approximation could fall on the other side. */
    static boolean truncationIsInDoubt(Expr expr, Constant value) {
        for (int i = 0; i < value.size(); i++) {
            double number = Types.kind(expr.type()).decode(value.get(i));
            if (Math.abs(number - Math.rint(number)) <= 1e-4 * Math.max(1, Math.abs(number))) {
                return isTranscendental(expr);
            }
        }
        return false;
    }

    private static boolean isTranscendental(Expr expr) {
        if (expr instanceof Expr.Intrinsic call
                && approximates(call.builtin())
                && call.builtin() != Builtin.MIX
                && call.builtin() != Builtin.SMOOTHSTEP) {
            return true;
        }
        for (Expr operand : Trees.operands(expr)) {
            if (isTranscendental(operand)) {
                return true;
            }
        }
        return false;
    }

    static long fold(Expr.Intrinsic call, List<Constant> operands, int component) {
        ScalarKind kind = Types.kind(call.type());
        long a = operands.get(0).get(component);
        long b = operands.size() > 1 ? operands.get(1).get(component) : 0;
        long c = operands.size() > 2 ? operands.get(2).get(component) : 0;
        double number = kind.decode(a);
        ScalarKind operand = Types.kind(call.arguments().get(0).type());
        return switch (call.builtin()) {
            case MIN -> less(kind, b, a) ? b : a;
            case MAX -> less(kind, a, b) ? b : a;
            case CLAMP -> less(kind, a, b) ? b : less(kind, c, a) ? c : a;
            case ABS -> less(kind, a, 0) ? Arithmetic.unary(UnaryOp.NEGATE, kind, a) : a;
            case FLOOR -> kind.encode(Math.floor(number));
            case CEIL -> kind.encode(Math.ceil(number));
            case TRUNC -> kind.encode(number < 0 ? Math.ceil(number) : Math.floor(number));
            case SQRT -> kind.encode(Math.sqrt(number));
            case POW -> kind.encode(StrictMath.pow(number, kind.decode(b)));
            case EXP2 -> kind.encode(StrictMath.pow(2, number));
            case LOG2 -> kind.encode(log2(number));
            case LOG -> kind.encode(StrictMath.log(number));
            case EXP -> kind.encode(StrictMath.exp(number));
            case ROUND, ROUND_EVEN -> kind.encode(Math.rint(number));
            case MOD -> kind.encode(number - kind.decode(b) * Math.floor(number / kind.decode(b)));
            case SIGN -> Arithmetic.convert(ScalarKind.INT, kind, (long) Math.signum(number));
            case FIND_MSB, FIRST_BIT_HIGH ->
                kind.wrap(63 - Long.numberOfLeadingZeros(operand.isSignedInteger() && a < 0 ? ~a : a));
            case FIND_LSB, FIRST_BIT_LOW -> kind.wrap(a == 0 ? -1 : Long.numberOfTrailingZeros(a));
            case BIT_COUNT, COUNT_BITS -> Long.bitCount(a << (64 - operand.bits()));
            case SELECT -> a != 0 ? b : c;
            case MIX_SELECT -> c != 0 ? b : a;
            case FRACT -> kind.encode(number - Math.floor(number));
            case STEP -> kind.encode(less(kind, b, a) ? 0 : 1);
            case DOT -> dot(kind, operands.get(0), operands.get(1));
            case LENGTH -> kind.encode(Math.sqrt(kind.decode(dot(kind, operands.get(0), operands.get(0)))));
            case ANY -> holding(operand, operands.get(0)) > 0 ? 1 : 0;
            case ALL_OF -> holding(operand, operands.get(0)) == operands.get(0).size() ? 1 : 0;
            case RADIANS -> kind.encode(Math.toRadians(number));
            case DEGREES -> kind.encode(Math.toDegrees(number));
            case SIN -> kind.encode(StrictMath.sin(number));
            case COS -> kind.encode(StrictMath.cos(number));
            case TAN -> kind.encode(StrictMath.tan(number));
            case ASIN -> kind.encode(StrictMath.asin(number));
            case ACOS -> kind.encode(StrictMath.acos(number));
            case ATAN -> kind.encode(StrictMath.atan(number));
            case ATAN2 -> kind.encode(StrictMath.atan2(number, kind.decode(b)));
            case SINH -> kind.encode(StrictMath.sinh(number));
            case COSH -> kind.encode(StrictMath.cosh(number));
            case TANH -> kind.encode(StrictMath.tanh(number));
            case INVERSE_SQRT -> kind.encode(1 / Math.sqrt(number));
            case MIX -> kind.encode(number * (1 - kind.decode(c)) + kind.decode(b) * kind.decode(c));
            case SMOOTHSTEP -> {
                double t = Math.max(0, Math.min(1, (kind.decode(c) - number) / (kind.decode(b) - number)));
                yield kind.encode(t * t * (3 - 2 * t));
            }
            case AND -> a & b;
            case OR -> a | b;
            default -> throw new IllegalArgumentException(call.builtin() + " is not folded");
        };
    }

    private static long dot(ScalarKind kind, Constant left, Constant right) {
        long sum = 0;
        for (int i = 0; i < left.size(); i++) {
            sum = Arithmetic.binary(
                    BinaryOp.ADD, kind, sum, Arithmetic.binary(BinaryOp.MULTIPLY, kind, left.get(i), right.get(i)));
        }
        return sum;
    }

    private static int holding(ScalarKind kind, Constant values) {
        int count = 0;
        for (int i = 0; i < values.size(); i++) {
            count += (int) Arithmetic.convert(kind, ScalarKind.BOOL, values.get(i));
        }
        return count;
    }

    /** Exact for powers of two, which is what sizes are. */
    private static double log2(double number) {
        int exponent = Math.getExponent(number);
        return exponent + StrictMath.log(Math.scalb(number, -exponent)) / StrictMath.log(2);
    }

    private static boolean less(ScalarKind kind, long a, long b) {
        return Arithmetic.binary(BinaryOp.LESS, kind, a, b) != 0;
    }
}
