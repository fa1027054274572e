package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The built-ins that work on each component. One that the specifications define by a formula becomes that formula, so
 * that it agrees with a port that spells it out.
 */
final class ScalarBuiltins {
    private final Scalars ops;
    private final PackingBuiltins packing;

    ScalarBuiltins(Scalars ops, PackingBuiltins packing) {
        this.ops = ops;
        this.packing = packing;
    }

    /** One component of a result from those of the arguments; null if it is not one of these. */
    @Nullable
    Value component(Builtin builtin, ScalarKind result, Value[] a) {
        Value x = a[0];
        ScalarKind kind = x.kind();
        return switch (builtin) {
            case SIN,
                    COS,
                    TAN,
                    ASIN,
                    ACOS,
                    ATAN,
                    ATAN2,
                    COSH,
                    TANH,
                    ASINH,
                    ACOSH,
                    ATANH,
                    EXP,
                    EXP2,
                    LOG,
                    LOG2,
                    LOG10,
                    SQRT,
                    INVERSE_SQRT,
                    RECIPROCAL,
                    FLOOR,
                    CEIL,
                    TRUNC,
                    ROUND,
                    ROUND_EVEN,
                    MIN,
                    MAX,
                    MIX,
                    FMA,
                    AND,
                    OR,
                    SELECT,
                    IS_NAN,
                    IS_INF,
                    IS_FINITE,
                    IS_NORMAL,
                    LDEXP,
                    REVERSE_BITS -> ops.compute(result, Op.valueOf(builtin.name()), a);
            case POW -> isSquare(a[1]) ? ops.multiply(x, x) : ops.apply(Op.POW, a);
            case SINH ->
                ops.multiply(
                        ops.subtract(ops.apply(Op.EXP, x), ops.apply(Op.EXP, ops.apply(Op.NEGATE, x))),
                        Scalars.number(kind, 0.5));
            case RADIANS -> ops.multiply(x, Scalars.number(kind, Math.PI / 180));
            case DEGREES -> ops.multiply(x, Scalars.number(kind, 180 / Math.PI));
            case FRACT -> ops.subtract(x, ops.apply(Op.FLOOR, x));
            case ABS -> kind.isUnsignedInteger() ? x : ops.apply(Op.ABS, x);
            case SIGN, SIGN_AS_INT -> ops.compute(result, Op.SIGN, x);
            case CLAMP -> ops.clamp(x, a[1], a[2]);
            case SATURATE -> ops.clamp(x, 0, 1);
            case MOD -> ops.subtract(x, ops.multiply(a[1], ops.apply(Op.FLOOR, ops.divide(x, a[1]))));
            case FMOD -> ops.remainder(x, a[1]);
            case MIX_SELECT -> ops.select(a[2], a[1], x);
            case STEP -> ops.select(ops.less(a[1], x), Scalars.number(kind, 0), Scalars.number(kind, 1));
            case SMOOTHSTEP -> smoothstep(x, a[1], a[2]);
            case MAD -> ops.add(ops.multiply(x, a[1]), a[2]);
            case LDEXP_REAL -> ops.multiply(x, ops.apply(Op.EXP2, a[1]));
            case FLOAT_BITS_TO_INT,
                    FLOAT_BITS_TO_UINT,
                    INT_BITS_TO_FLOAT,
                    UINT_BITS_TO_FLOAT,
                    HALF_BITS_TO_INT16,
                    HALF_BITS_TO_UINT16,
                    INT16_BITS_TO_HALF,
                    UINT16_BITS_TO_HALF,
                    DOUBLE_BITS_TO_INT64,
                    DOUBLE_BITS_TO_UINT64,
                    INT64_BITS_TO_DOUBLE,
                    UINT64_BITS_TO_DOUBLE -> ops.bitcast(x, result);
            case WORDS_TO_DOUBLE -> ops.bitcast(packing.join(List.of(a), Integer.SIZE), result);
            case FLOAT_TO_HALF_BITS -> ops.compute(result, Op.TO_HALF_BITS, x);
            case HALF_BITS_TO_FLOAT -> ops.compute(result, Op.FROM_HALF_BITS, x);
            case COUNT_BITS, BIT_COUNT -> bitNumber(Op.COUNT_BITS, x, result);
            case FIRST_BIT_LOW, FIND_LSB -> bitNumber(Op.FIND_LSB, x, result);
            case FIRST_BIT_HIGH, FIND_MSB -> bitNumber(Op.FIND_MSB, x, result);
            case BITFIELD_EXTRACT -> ops.apply(Op.EXTRACT_BITS, a);
            case BITFIELD_INSERT -> ops.apply(Op.INSERT_BITS, a);
            default -> null;
        };
    }

    /** One component of the result, if there is one, and of each {@code out} argument; null if it is not one of these. */
    @Nullable
    List<Value> withOutputs(Builtin builtin, Value[] a) {
        Value x = a[0];
        return switch (builtin) {
            case SINCOS -> List.of(ops.apply(Op.SIN, x), ops.apply(Op.COS, x));
            case MODF -> List.of(ops.apply(Op.FRACTION, x), ops.apply(Op.TRUNC, x));
            case FREXP, FREXP_REAL -> {
                Value exponent = ops.compute(ScalarKind.INT, Op.EXPONENT, x);
                yield List.of(
                        ops.apply(Op.LDEXP, x, ops.apply(Op.NEGATE, exponent)),
                        builtin == Builtin.FREXP ? exponent : ops.convert(exponent, x.kind()));
            }
            case DOUBLE_TO_WORDS -> packing.split(x, ScalarKind.UINT, 2);
            case ADD_CARRY -> {
                Value sum = ops.add(x, a[1]);
                yield List.of(sum, ops.convert(ops.less(sum, x), x.kind()));
            }
            case SUBTRACT_BORROW -> List.of(ops.subtract(x, a[1]), ops.convert(ops.less(x, a[1]), x.kind()));
            case UNSIGNED_MULTIPLY_EXTENDED, SIGNED_MULTIPLY_EXTENDED -> {
                ScalarKind wide = ScalarKind.integer(Long.SIZE, x.kind().isSignedInteger());
                List<Value> words =
                        packing.split(ops.multiply(ops.convert(x, wide), ops.convert(a[1], wide)), x.kind(), 2);
                yield List.of(words.get(1), words.get(0));
            }
            default -> null;
        };
    }

    /** GLSL gives an int, and HLSL the same bits as a uint. */
    private Value bitNumber(Op op, Value x, ScalarKind result) {
        return ops.convert(ops.compute(ScalarKind.INT, op, x), result);
    }

    /** DXC turns a constant exponent of 2 into a product. */
    private boolean isSquare(Value exponent) {
        return ops.isHlsl()
                && exponent instanceof Value.Literal literal
                && literal.kind().decode(literal.bits()) == 2;
    }

    private Value smoothstep(Value from, Value to, Value x) {
        Value t = ops.clamp(ops.divide(ops.subtract(x, from), ops.subtract(to, from)), 0, 1);
        Value slope = ops.subtract(Scalars.number(x.kind(), 3), ops.multiply(Scalars.number(x.kind(), 2), t));
        return ops.multiply(ops.multiply(t, t), slope);
    }
}
