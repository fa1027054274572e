package dev.atomport.internal.emulator.emit;

import dev.atomport.internal.emulator.machine.Lane;
import dev.atomport.internal.emulator.machine.Reductions;
import dev.atomport.internal.tree.Arithmetic;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Builtin;
import dev.atomport.internal.tree.ScalarKind;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The built-ins that work on each component of numbers. One that the specifications define by a formula is computed by
 * that formula, rounded at each operation, so that it agrees with a port that spells it out.
 */
final class RealBuiltins {
    private static final double LN_2 = Math.log(2);
    private static final int DOUBLE_DIGITS = 53;

    private final Operators ops;

    RealBuiltins(Operators ops) {
        this.ops = ops;
    }

    /** One component of a result from those of the arguments, where {@code out} ones are put; -1 if it is not one of these. */
    int component(Builtin builtin, ScalarKind kind, int[] a) {
        DoubleUnaryOperator function = function(builtin);
        if (function != null) {
            return apply(kind, a[0], function);
        }
        return switch (builtin) {
            case ATAN2 -> atOrigin(kind, a, Math.PI / 2, apply(kind, a[0], a[1], Math::atan2));
            case POW ->
                isSquare(kind, a[1])
                        ? ops.multiply(kind, a[0], a[0])
                        : atOrigin(kind, a, Double.NaN, power(kind, a[0], a[1]));
            case SINH ->
                ops.multiply(
                        kind,
                        ops.subtract(kind, apply(kind, a[0], Math::exp), apply(kind, a[0], x -> Math.exp(-x))),
                        ops.number(kind, 0.5));
            case RADIANS -> ops.multiply(kind, a[0], ops.number(kind, Math.PI / 180));
            case DEGREES -> ops.multiply(kind, a[0], ops.number(kind, 180 / Math.PI));
            case TRUNC -> ops.map(a[0], x -> Operators.truncate(kind, x));
            case FRACT -> ops.subtract(kind, a[0], apply(kind, a[0], Math::floor));
            case ABS -> absolute(kind, a[0]);
            case SIGN -> sign(kind, kind, a[0]);
            case SIGN_AS_INT -> sign(kind, ScalarKind.INT, a[0]);
            case MIN, MAX -> ops.extreme(builtin == Builtin.MAX, kind, a[0], a[1]);
            case CLAMP -> ops.extreme(false, kind, ops.extreme(true, kind, a[0], a[1]), a[2]);
            case SATURATE -> saturate(kind, a[0]);
            case MOD ->
                ops.subtract(
                        kind, a[0], ops.multiply(kind, a[1], apply(kind, ops.divide(kind, a[0], a[1]), Math::floor)));
            case FMOD -> ops.binary(BinaryOp.REMAINDER, kind, a[0], a[1]);
            case MIX -> mix(kind, a[0], a[1], a[2]);
            case MIX_SELECT -> ops.select(a[2], a[1], a[0]);
            case SELECT -> ops.select(a[0], a[1], a[2]);
            case AND -> ops.binary(BinaryOp.AND, kind, a[0], a[1]);
            case OR -> ops.binary(BinaryOp.OR, kind, a[0], a[1]);
            case STEP -> ops.select(ops.less(kind, a[1], a[0]), ops.number(kind, 0), ops.number(kind, 1));
            case SMOOTHSTEP -> smoothstep(kind, a[0], a[1], a[2]);
            case MAD -> ops.add(kind, ops.multiply(kind, a[0], a[1]), a[2]);
            case FMA -> fused(kind, a[0], a[1], a[2]);
            case IS_NAN -> ops.map(a[0], x -> Double.isNaN(kind.decode(x)) ? 1 : 0);
            case IS_INF -> ops.map(a[0], x -> Double.isInfinite(kind.decode(x)) ? 1 : 0);
            case IS_FINITE -> ops.map(a[0], x -> Double.isFinite(kind.decode(x)) ? 1 : 0);
            case IS_NORMAL -> ops.map(a[0], x -> isNormal(kind, kind.decode(x)) ? 1 : 0);
            case LDEXP -> ops.map(a[0], a[1], (x, exponent) -> kind.encode(Math.scalb(kind.decode(x), (int) exponent)));
            case LDEXP_REAL -> ops.multiply(kind, a[0], apply(kind, a[1], x -> Math.pow(2, x)));
            case SINCOS, MODF, FREXP, FREXP_REAL -> withOutputs(builtin, kind, a);
            default -> -1;
        };
    }

    private static @Nullable DoubleUnaryOperator function(Builtin builtin) {
        return switch (builtin) {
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
            default -> null;
        };
    }

    private int withOutputs(Builtin builtin, ScalarKind kind, int[] a) {
        if (builtin == Builtin.SINCOS) {
            a[1] = apply(kind, a[0], Math::sin);
            a[2] = apply(kind, a[0], Math::cos);
            return a[1];
        } else if (builtin == Builtin.MODF) {
            a[1] = ops.map(a[0], x -> Operators.truncate(kind, x));
            return ops.map(a[0], a[1], (x, whole) -> {
                double value = kind.decode(x);
                return kind.encode(Math.copySign(Double.isInfinite(value) ? 0 : value - kind.decode(whole), value));
            });
        }
        int exponent = ops.map(a[0], x -> exponent(kind.decode(x)));
        a[1] = builtin == Builtin.FREXP ? exponent : ops.convert(ScalarKind.INT, kind, exponent);
        return ops.map(a[0], exponent, (x, power) -> kind.encode(Math.scalb(kind.decode(x), (int) -power)));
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

    private int apply(ScalarKind kind, int a, DoubleUnaryOperator function) {
        return ops.code().compute(d -> (lane, r) -> {
            double x = kind.decode(r[a]);
            r[d] = result(lane, kind, function.applyAsDouble(x), Double.isNaN(x));
        });
    }

    private int apply(ScalarKind kind, int a, int b, DoubleBinaryOperator function) {
        return ops.code().compute(d -> (lane, r) -> {
            double x = kind.decode(r[a]);
            double y = kind.decode(r[b]);
            r[d] = result(lane, kind, function.applyAsDouble(x, y), Double.isNaN(x) || Double.isNaN(y));
        });
    }

    /** Outside its domain a function gives NaN here, and a device whatever it likes. */
    private static long result(Lane lane, ScalarKind kind, double exact, boolean fromNan) {
        long bits = lane.variation().round(kind, exact);
        return Double.isNaN(exact) && !fromNan ? lane.variation().unspecified(kind, bits) : bits;
    }

    int squareRoot(ScalarKind kind, int a) {
        return apply(kind, a, Math::sqrt);
    }

    private int mix(ScalarKind kind, int from, int to, int t) {
        int weighted = ops.add(
                kind, ops.multiply(kind, from, ops.subtract(kind, ops.number(kind, 1), t)), ops.multiply(kind, to, t));
        return ops.isGlsl()
                ? weighted
                : ops.corner(ops.add(kind, from, ops.multiply(kind, t, ops.subtract(kind, to, from))), weighted);
    }

    /** A function's usual result, but in HLSL what DXC's expansion of it gives where both arguments are zero. */
    private int atOrigin(ScalarKind kind, int[] a, double direct3d, int usual) {
        if (ops.isGlsl()) {
            return usual;
        }
        int both = ops.map(a[0], a[1], (x, y) -> kind.decode(x) == 0 && kind.decode(y) == 0 ? 1 : 0);
        return ops.corner(ops.select(both, ops.number(kind, direct3d), usual), usual);
    }

    /** DXC turns a constant exponent of 2 into a product. */
    private boolean isSquare(ScalarKind kind, int exponent) {
        Registers registers = ops.code().registers();
        return !ops.isGlsl() && registers.isConstant(exponent) && kind.decode(registers.valueOf(exponent)) == 2;
    }

    /** Devices compute {@code exp2(y * log2(x))}, so a negative base has no power. */
    int power(ScalarKind kind, int base, int exponent) {
        return apply(kind, base, exponent, (x, y) -> x < 0 ? Double.NaN : Math.pow(x, y));
    }

    int absolute(ScalarKind kind, int a) {
        if (kind.isFloating()) {
            return ops.map(a, x -> x & ~(1L << (kind.bits() - 1)));
        }
        return kind.isSignedInteger() ? ops.map(a, x -> kind.wrap(x < 0 ? -x : x)) : a;
    }

    private int sign(ScalarKind kind, ScalarKind result, int a) {
        return ops.map(a, x -> Arithmetic.convert(ScalarKind.INT, result, (long) Math.signum(kind.decode(x))));
    }

    private int saturate(ScalarKind kind, int a) {
        return ops.extreme(false, kind, ops.extreme(true, kind, a, ops.number(kind, 0)), ops.number(kind, 1));
    }

    private int smoothstep(ScalarKind kind, int from, int to, int x) {
        int t = saturate(kind, ops.divide(kind, ops.subtract(kind, x, from), ops.subtract(kind, to, from)));
        int slope = ops.subtract(kind, ops.number(kind, 3), ops.multiply(kind, ops.number(kind, 2), t));
        return ops.multiply(kind, ops.multiply(kind, t, t), slope);
    }

    private int fused(ScalarKind kind, int a, int b, int c) {
        return ops.code().compute(d -> (lane, r) -> {
            double x = kind.decode(r[a]);
            double y = Reductions.after(x, kind.decode(r[b]));
            r[d] = lane.variation().round(kind, Math.fma(x, y, Reductions.after(y, kind.decode(r[c]))));
        });
    }
}
