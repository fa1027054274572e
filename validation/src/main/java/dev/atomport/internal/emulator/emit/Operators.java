package dev.atomport.internal.emulator.emit;

import dev.atomport.Language;
import dev.atomport.internal.emulator.machine.Lane;
import dev.atomport.internal.emulator.machine.Reductions;
import dev.atomport.internal.emulator.machine.Step;
import dev.atomport.internal.tree.Arithmetic;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.UnaryOp;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/**
 * The operators and conversions on one scalar. The common ones each have a step of their own, for speed; the rest go
 * through {@link Arithmetic}. Where GLSL defines no result, they give what glslang's code does on lavapipe.
 */
public final class Operators {
    private final Assembler code;
    private final boolean glsl;

    public Operators(Assembler code, Language language) {
        this.code = code;
        this.glsl = language == Language.GLSL;
    }

    public Assembler code() {
        return code;
    }

    boolean isGlsl() {
        return glsl;
    }

    public int constant(long bits) {
        return code.registers().constant(bits);
    }

    public int number(ScalarKind kind, double value) {
        return constant(kind.isFloating() ? kind.encode(value) : kind.wrap((long) value));
    }

    /** Any function of a scalar's bits. */
    public int map(int a, LongUnaryOperator function) {
        if (code.registers().isConstant(a)) {
            return constant(function.applyAsLong(code.registers().valueOf(a)));
        }
        return code.compute(d -> (lane, r) -> r[d] = function.applyAsLong(r[a]));
    }

    public int map(int a, int b, LongBinaryOperator function) {
        return code.compute(d -> (lane, r) -> r[d] = function.applyAsLong(r[a], r[b]));
    }

    public int select(int condition, int whenTrue, int whenFalse) {
        return code.compute(d -> (lane, r) -> r[d] = r[condition] != 0 ? r[whenTrue] : r[whenFalse]);
    }

    /**
     * A result that Direct3D defines and that only an exact port keeps. The other is what a plain port gives, and stands in
     * for it where rounding is varied, so that a comparison allows for it.
     */
    int corner(int direct3d, int plain) {
        return code.compute(d -> (lane, r) -> r[d] = lane.variation().roundsOtherwise() ? r[plain] : r[direct3d]);
    }

    /** An operator that does not assign. */
    public int unary(UnaryOp op, ScalarKind kind, int a) {
        return op == UnaryOp.PLUS ? a : map(a, value -> Arithmetic.unary(op, kind, value));
    }

    public int add(ScalarKind kind, int a, int b) {
        return binary(BinaryOp.ADD, kind, a, b);
    }

    public int subtract(ScalarKind kind, int a, int b) {
        return binary(BinaryOp.SUBTRACT, kind, a, b);
    }

    public int multiply(ScalarKind kind, int a, int b) {
        return binary(BinaryOp.MULTIPLY, kind, a, b);
    }

    public int divide(ScalarKind kind, int a, int b) {
        return binary(BinaryOp.DIVIDE, kind, a, b);
    }

    public int less(ScalarKind kind, int a, int b) {
        return binary(BinaryOp.LESS, kind, a, b);
    }

    public int extreme(boolean greatest, ScalarKind kind, int a, int b) {
        return map(a, b, (x, y) -> Reductions.extreme(greatest, kind, x, y));
    }

    /** Joins scalars from left to right with one operator. */
    public int fold(BinaryOp op, ScalarKind kind, int[] operands) {
        int result = operands[0];
        for (int i = 1; i < operands.length; i++) {
            result = binary(op, kind, result, operands[i]);
        }
        return result;
    }

    /** An operator on two scalars, both of which have been evaluated. */
    public int binary(BinaryOp op, ScalarKind kind, int a, int b) {
        if (!kind.isFloating()) {
            return op.isComparison() ? compare(op, kind, a, b) : integer(op, kind, a, b);
        } else if (op.isComparison()) {
            return kind == ScalarKind.FLOAT
                    ? compareSingles(op, a, b)
                    : map(a, b, (x, y) -> Arithmetic.binary(op, kind, x, y));
        } else if (op == BinaryOp.REMAINDER) {
            int whole = map(divide(kind, a, b), quotient -> truncate(kind, quotient));
            return subtract(kind, a, multiply(kind, b, whole));
        }
        return kind == ScalarKind.FLOAT ? single(op, a, b) : real(op, kind, a, b);
    }

    static long truncate(ScalarKind kind, long bits) {
        double value = kind.decode(bits);
        return kind.encode(value < 0 ? Math.ceil(value) : Math.floor(value));
    }

    private static double widen(long floatBits) {
        return Float.intBitsToFloat((int) floatBits);
    }

    private int single(BinaryOp op, int a, int b) {
        return code.compute(d -> switch (op) {
            case ADD ->
                (lane, r) ->
                        r[d] = lane.variation().roundFloat(widen(r[a]) + Reductions.after(widen(r[a]), widen(r[b])));
            case SUBTRACT -> (lane, r) -> r[d] = lane.variation().roundFloat(widen(r[a]) - widen(r[b]));
            case MULTIPLY ->
                (lane, r) ->
                        r[d] = lane.variation().roundFloat(widen(r[a]) * Reductions.after(widen(r[a]), widen(r[b])));
            case DIVIDE -> (lane, r) -> r[d] = lane.variation().roundFloat(widen(r[a]) / widen(r[b]));
            default -> throw new IllegalArgumentException(op + " takes no floats");
        });
    }

    private int compareSingles(BinaryOp op, int a, int b) {
        return switch (op) {
            case EQUAL -> code.compute(d -> (lane, r) -> r[d] = widen(r[a]) == widen(r[b]) ? 1 : 0);
            case NOT_EQUAL -> code.compute(d -> (lane, r) -> r[d] = widen(r[a]) != widen(r[b]) ? 1 : 0);
            case LESS -> code.compute(d -> (lane, r) -> r[d] = widen(r[a]) < widen(r[b]) ? 1 : 0);
            case LESS_EQUAL -> code.compute(d -> (lane, r) -> r[d] = widen(r[a]) <= widen(r[b]) ? 1 : 0);
            default -> compareSingles(op == BinaryOp.GREATER ? BinaryOp.LESS : BinaryOp.LESS_EQUAL, b, a);
        };
    }

    private int real(BinaryOp op, ScalarKind kind, int a, int b) {
        return code.compute(d -> (lane, r) -> {
            long exact = Reductions.combine(
                    op,
                    ScalarKind.DOUBLE,
                    Arithmetic.convert(kind, ScalarKind.DOUBLE, r[a]),
                    Arithmetic.convert(kind, ScalarKind.DOUBLE, r[b]));
            r[d] = lane.variation().round(kind, Double.longBitsToDouble(exact));
        });
    }

    private int compare(BinaryOp op, ScalarKind kind, int a, int b) {
        long bias = kind == ScalarKind.UINT64 ? Long.MIN_VALUE : 0;
        return switch (op) {
            case EQUAL -> code.compute(d -> (lane, r) -> r[d] = r[a] == r[b] ? 1 : 0);
            case NOT_EQUAL -> code.compute(d -> (lane, r) -> r[d] = r[a] != r[b] ? 1 : 0);
            case LESS -> code.compute(d -> (lane, r) -> r[d] = r[a] + bias < r[b] + bias ? 1 : 0);
            case LESS_EQUAL -> code.compute(d -> (lane, r) -> r[d] = r[a] + bias <= r[b] + bias ? 1 : 0);
            default -> compare(op == BinaryOp.GREATER ? BinaryOp.LESS : BinaryOp.LESS_EQUAL, kind, b, a);
        };
    }

    /** Shifting there and back extends a signed result, and the mask an unsigned one. */
    private int integer(BinaryOp op, ScalarKind kind, int a, int b) {
        int spare = Long.SIZE - kind.bits();
        long mask = kind.wrap(-1);
        return code.compute(d -> switch (op) {
            case ADD -> (lane, r) -> r[d] = ((r[a] + r[b]) << spare >> spare) & mask;
            case SUBTRACT -> (lane, r) -> r[d] = ((r[a] - r[b]) << spare >> spare) & mask;
            case MULTIPLY -> (lane, r) -> r[d] = ((r[a] * r[b]) << spare >> spare) & mask;
            case BIT_AND, AND -> (lane, r) -> r[d] = r[a] & r[b];
            case BIT_OR, OR -> (lane, r) -> r[d] = r[a] | r[b];
            case BIT_XOR -> (lane, r) -> r[d] = r[a] ^ r[b];
            case SHIFT_LEFT, SHIFT_RIGHT -> shift(op, kind, a, b, d);
            case DIVIDE, REMAINDER -> (lane, r) -> r[d] = division(lane, op, kind, r[a], r[b]);
            default -> throw new IllegalArgumentException(op + " does not work on one scalar");
        });
    }

    private Step shift(BinaryOp op, ScalarKind kind, int a, int b, int d) {
        int spare = Long.SIZE - kind.bits();
        long mask = kind.wrap(-1);
        int widest = kind.bits() - 1;
        boolean left = op == BinaryOp.SHIFT_LEFT;
        boolean signed = kind.isSignedInteger();
        boolean wraps = !glsl;
        return (lane, r) -> {
            int count = (int) r[b] & widest;
            long result = left ? (r[a] << count << spare >> spare) & mask : signed ? r[a] >> count : r[a] >>> count;
            r[d] = wraps || count == r[b]
                    ? result
                    : lane.undefined("a shift by a negative count, or by the width or more", kind, result);
        };
    }

    private long division(Lane lane, BinaryOp op, ScalarKind kind, long a, long b) {
        if (b == 0) {
            return lane.undefined(
                    "an integer division by zero",
                    kind,
                    op == BinaryOp.DIVIDE && kind.isSignedInteger() ? 0 : kind.wrap(-1));
        } else if (a >= 0 && b > 0) {
            return op == BinaryOp.DIVIDE ? a / b : a % b;
        } else if (glsl && op == BinaryOp.REMAINDER && kind.isSignedInteger()) {
            return lane.undefined("% with a negative operand", kind, a % b);
        }
        return Arithmetic.binary(op, kind, a, b);
    }

    public int convert(ScalarKind from, ScalarKind to, int a) {
        boolean keepsValue = from.isInteger()
                && to.isInteger()
                && to.bits() > from.bits()
                && (to.isSignedInteger() || from.isUnsignedInteger());
        if (from == to || keepsValue || (from == ScalarKind.BOOL && to.isInteger())) {
            return a;
        } else if (from.isFloating() && to.isInteger()) {
            return code.compute(d -> (lane, r) -> r[d] = toInteger(lane, from, to, r[a]));
        } else if (to.isInteger() && !code.registers().isConstant(a)) {
            int spare = Long.SIZE - to.bits();
            long mask = to.wrap(-1);
            return code.compute(d -> (lane, r) -> r[d] = (r[a] << spare >> spare) & mask);
        }
        return map(a, value -> Arithmetic.convert(from, to, value));
    }

    /** Direct3D's hardware saturates, but DXC compiles the conversion to one that is undefined, as GLSL's is. */
    private long toInteger(Lane lane, ScalarKind from, ScalarKind to, long bits) {
        double value = from.decode(bits);
        double end = Math.scalb(1.0, to.bits() - (to.isSignedInteger() ? 1 : 0));
        long saturated = Arithmetic.convert(from, to, bits);
        if (value < end && (to.isSignedInteger() ? Math.ceil(value) >= -end : value > -1)) {
            return saturated;
        }
        long invalid = to.wrap(to.isSignedInteger() ? 1L << (to.bits() - 1) : -1);
        return lane.undefined(
                "a conversion to an integer type that cannot hold the number", to, glsl ? invalid : saturated);
    }
}
