package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.machine.Invocation;
import dev.atomport.internal.emulator.machine.Memories;
import dev.atomport.internal.emulator.machine.Reductions;
import dev.atomport.internal.emulator.machine.Step;
import dev.atomport.internal.ir.Evaluation;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.constants.Arithmetic;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.LongBinaryOperator;

/**
 * The steps of operations on scalars. The common ones each have a step of their own, for speed; the rest go through
 * {@link Evaluation}. Where GLSL defines no result, they give what glslang's code does on lavapipe.
 */
final class ScalarSteps {
    private final Compilation unit;
    private final Assembler code;
    private final Registers registers;

    ScalarSteps(Compilation unit) {
        this.unit = unit;
        code = unit.code;
        registers = unit.registers;
    }

    void compute(Instruction.Compute compute) {
        int[] operands = registers.of(compute.operands());
        if (keepsBits(compute)
                && registers.inherit(compute.result(), compute.operands().get(0))) {
            return;
        }
        IntFunction<Step> step = compute.op() == Op.MIX
                ? mix(compute, operands[0], operands[1], operands[2])
                : d -> step(compute, operands, d);
        code.compute(registers.of(compute.result()), step);
    }

    /** Whether the result's register holds just what the operand's does. */
    private static boolean keepsBits(Instruction.Compute compute) {
        ScalarKind from = compute.operands().get(0).kind();
        ScalarKind to = compute.result().kind();
        return switch (compute.op()) {
            case NON_UNIFORM -> true;
            case BITCAST -> !from.isSignedInteger() && !to.isSignedInteger();
            case CONVERT ->
                to.isInteger()
                        && (from == ScalarKind.BOOL
                                || (from.isInteger()
                                        && to.bits() > from.bits()
                                        && (to.isSignedInteger() || from.isUnsignedInteger())));
            default -> false;
        };
    }

    private Step step(Instruction.Compute compute, int[] operands, int d) {
        Op op = compute.op();
        ScalarKind kind = compute.operands().get(0).kind();
        ScalarKind result = compute.result().kind();
        boolean direct3d = compute.direct3d() && unit.direct3d;
        int a = operands[0];
        int b = operands[Math.min(1, operands.length - 1)];
        int c = operands[operands.length - 1];
        return switch (op) {
            case ADD, SUBTRACT, MULTIPLY -> kind.isFloating() ? real(op, kind, a, b, d) : integer(op, kind, a, b, d);
            case DIVIDE, REMAINDER, REMAINDER_NONNEGATIVE ->
                kind.isFloating() ? real(op, kind, a, b, d) : division(op, kind, a, b, d);
            case AND, OR, XOR -> integer(op, kind, a, b, d);
            case SHIFT_LEFT, SHIFT_RIGHT -> shift(op == Op.SHIFT_LEFT, kind, a, b, d);
            case EQUAL, NOT_EQUAL, LESS, LESS_EQUAL ->
                kind == ScalarKind.FLOAT
                        ? compareSingles(op, a, b, d)
                        : kind.isFloating() ? general(op, kind, result, a, b, d) : compare(op, kind, a, b, d);
            case SELECT -> (invocation, r) -> r[d] = r[a] != 0 ? r[b] : r[c];
            case CONVERT -> convert(kind, result, direct3d, a, d);
            case BITCAST -> wrap(result, a, d);
            case FMA -> fused(kind, a, b, c, d);
            case ATAN2 ->
                function(kind, (y, x) -> direct3d && x == 0 && y == 0 ? Math.PI / 2 : Math.atan2(y, x), a, b, d);
            // Devices compute exp2(y * log2(x)), so a negative base has no power.
            case POW ->
                function(
                        kind, (x, y) -> x < 0 || (direct3d && x == 0 && y == 0) ? Double.NaN : Math.pow(x, y), a, b, d);
            case TO_HALF_BITS -> (invocation, r) -> r[d] = Evaluation.toHalfBits(r[a], direct3d);
            case EXTRACT_BITS -> extract(kind, a, b, c, d);
            case INSERT_BITS -> insert(kind, a, b, operands[2], c, d);
            case ALIGNED ->
                aligned(a, registers.known(compute.operands().get(1)).orElseThrow(), d);
            case HIDDEN_COUNTER, COUNTER_BUFFER, COUNTER_OFFSET ->
                (invocation, r) -> r[d] = counter(op, unit.shader.resources(), r[a]);
            default -> general(op, kind, result, a, b, d);
        };
    }

    private static Step general(Op op, ScalarKind kind, ScalarKind result, int a, int b, int d) {
        LongBinaryOperator exact = Evaluation.exact(op, kind, result);
        if (exact != null) {
            return (invocation, r) -> r[d] = exact.applyAsLong(r[a], r[b]);
        }
        DoubleUnaryOperator function = Evaluation.real(op);
        return (invocation, r) -> {
            double x = kind.decode(r[a]);
            r[d] = rounded(invocation, kind, function.applyAsDouble(x), Double.isNaN(x));
        };
    }

    private static Step function(ScalarKind kind, DoubleBinaryOperator function, int a, int b, int d) {
        return (invocation, r) -> {
            double x = kind.decode(r[a]);
            double y = kind.decode(r[b]);
            r[d] = rounded(invocation, kind, function.applyAsDouble(x, y), Double.isNaN(x) || Double.isNaN(y));
        };
    }

    /** Outside its domain a function gives NaN here, and a device whatever it likes. */
    private static long rounded(Invocation invocation, ScalarKind kind, double exact, boolean fromNan) {
        long bits = invocation.unspecifiedValues().round(kind, exact);
        return Double.isNaN(exact) && !fromNan ? invocation.unspecifiedValues().unspecified(kind, bits) : bits;
    }

    /** Adds all steps but the last, which it gives. */
    private IntFunction<Step> mix(Instruction.Compute compute, int a, int b, int t) {
        ScalarKind kind = compute.result().kind();
        int x = registers.scratch();
        if (compute.direct3d() && unit.direct3d) {
            code.emit(real(Op.SUBTRACT, kind, b, a, x));
            code.emit(real(Op.MULTIPLY, kind, t, x, x));
            return d -> real(Op.ADD, kind, a, x, d);
        }
        int y = registers.scratch();
        code.emit(real(Op.SUBTRACT, kind, registers.constant(kind.encode(1)), t, x));
        code.emit(real(Op.MULTIPLY, kind, a, x, x));
        code.emit(real(Op.MULTIPLY, kind, b, t, y));
        return d -> real(Op.ADD, kind, x, y, d);
    }

    private static double widen(long floatBits) {
        return Float.intBitsToFloat((int) floatBits);
    }

    private static Step real(Op op, ScalarKind kind, int a, int b, int d) {
        if (kind != ScalarKind.FLOAT) {
            BinaryOp operator = Evaluation.operator(op);
            boolean sums = op == Op.ADD || op == Op.SUBTRACT;
            return (invocation, r) -> {
                long exact = Reductions.combine(
                        operator,
                        ScalarKind.DOUBLE,
                        Arithmetic.convert(kind, ScalarKind.DOUBLE, r[a]),
                        Arithmetic.convert(kind, ScalarKind.DOUBLE, r[b]));
                r[d] = invocation
                        .unspecifiedValues()
                        .round(kind, Double.longBitsToDouble(exact), sums ? kind.decode(r[a]) : 0);
            };
        }
        return switch (op) {
            case ADD ->
                (invocation, r) -> r[d] = invocation
                        .unspecifiedValues()
                        .roundFloat(widen(r[a]) + Reductions.after(widen(r[a]), widen(r[b])), widen(r[a]));
            case SUBTRACT ->
                (invocation, r) ->
                        r[d] = invocation.unspecifiedValues().roundFloat(widen(r[a]) - widen(r[b]), widen(r[a]));
            case MULTIPLY ->
                (invocation, r) -> r[d] = invocation
                        .unspecifiedValues()
                        .roundFloat(widen(r[a]) * Reductions.after(widen(r[a]), widen(r[b])));
            case DIVIDE ->
                (invocation, r) -> r[d] = invocation.unspecifiedValues().roundFloat(widen(r[a]) / widen(r[b]));
            default -> throw new IllegalArgumentException(op + " takes no floats");
        };
    }

    private static Step fused(ScalarKind kind, int a, int b, int c, int d) {
        return (invocation, r) -> {
            double x = kind.decode(r[a]);
            double y = Reductions.after(x, kind.decode(r[b]));
            double z = Reductions.after(y, kind.decode(r[c]));
            r[d] = invocation.unspecifiedValues().round(kind, Math.fma(x, y, z), z);
        };
    }

    private static Step compareSingles(Op op, int a, int b, int d) {
        return switch (op) {
            case EQUAL -> (invocation, r) -> r[d] = widen(r[a]) == widen(r[b]) ? 1 : 0;
            case NOT_EQUAL -> (invocation, r) -> r[d] = widen(r[a]) != widen(r[b]) ? 1 : 0;
            case LESS -> (invocation, r) -> r[d] = widen(r[a]) < widen(r[b]) ? 1 : 0;
            default -> (invocation, r) -> r[d] = widen(r[a]) <= widen(r[b]) ? 1 : 0;
        };
    }

    private static Step compare(Op op, ScalarKind kind, int a, int b, int d) {
        long bias = kind == ScalarKind.UINT64 ? Long.MIN_VALUE : 0;
        return switch (op) {
            case EQUAL -> (invocation, r) -> r[d] = r[a] == r[b] ? 1 : 0;
            case NOT_EQUAL -> (invocation, r) -> r[d] = r[a] != r[b] ? 1 : 0;
            case LESS -> (invocation, r) -> r[d] = r[a] + bias < r[b] + bias ? 1 : 0;
            default -> (invocation, r) -> r[d] = r[a] + bias <= r[b] + bias ? 1 : 0;
        };
    }

    /** Shifting there and back extends a signed result, and the mask an unsigned one. */
    private static Step integer(Op op, ScalarKind kind, int a, int b, int d) {
        int spare = Long.SIZE - kind.bits();
        long mask = kind.wrap(-1);
        return switch (op) {
            case ADD -> (invocation, r) -> r[d] = ((r[a] + r[b]) << spare >> spare) & mask;
            case SUBTRACT -> (invocation, r) -> r[d] = ((r[a] - r[b]) << spare >> spare) & mask;
            case MULTIPLY -> (invocation, r) -> r[d] = ((r[a] * r[b]) << spare >> spare) & mask;
            case AND -> (invocation, r) -> r[d] = r[a] & r[b];
            case OR -> (invocation, r) -> r[d] = r[a] | r[b];
            default -> (invocation, r) -> r[d] = r[a] ^ r[b];
        };
    }

    private static Step wrap(ScalarKind kind, int a, int d) {
        int spare = Long.SIZE - kind.bits();
        long mask = kind.wrap(-1);
        return (invocation, r) -> r[d] = (r[a] << spare >> spare) & mask;
    }

    private static Step shift(boolean left, ScalarKind kind, int a, int b, int d) {
        int spare = Long.SIZE - kind.bits();
        long mask = kind.wrap(-1);
        int widest = kind.bits() - 1;
        boolean signed = kind.isSignedInteger();
        return (invocation, r) -> {
            int count = (int) r[b] & widest;
            long result = left ? (r[a] << count << spare >> spare) & mask : signed ? r[a] >> count : r[a] >>> count;
            r[d] = count == r[b]
                    ? result
                    : invocation.undefined("a shift by a negative count, or by the width or more", kind, result);
        };
    }

    private static Step division(Op op, ScalarKind kind, int a, int b, int d) {
        boolean quotient = op == Op.DIVIDE;
        long byZero = quotient && kind.isSignedInteger() ? 0 : kind.wrap(-1);
        return (invocation, r) -> {
            if (r[a] >= 0 && r[b] > 0) {
                r[d] = quotient ? r[a] / r[b] : r[a] % r[b];
            } else if (r[b] == 0) {
                r[d] = invocation.undefined("an integer division by zero", kind, byZero);
            } else {
                long result = Arithmetic.binary(Evaluation.operator(op), kind, r[a], r[b]);
                r[d] = op == Op.REMAINDER_NONNEGATIVE
                        ? invocation.undefined("% with a negative operand", kind, result)
                        : result;
            }
        };
    }

    private static Step convert(ScalarKind from, ScalarKind to, boolean saturates, int a, int d) {
        if (!to.isInteger()) {
            return (invocation, r) -> r[d] = Arithmetic.convert(from, to, r[a]);
        }
        return from.isFloating()
                ? (invocation, r) -> r[d] = toInteger(invocation, from, to, saturates, r[a])
                : wrap(to, a, d);
    }

    /** Direct3D's hardware saturates, but DXC compiles the conversion to one that is undefined, as GLSL's is. */
    private static long toInteger(Invocation invocation, ScalarKind from, ScalarKind to, boolean saturates, long bits) {
        double value = from.decode(bits);
        double end = Math.scalb(1.0, to.bits() - (to.isSignedInteger() ? 1 : 0));
        long saturated = Arithmetic.convert(from, to, bits);
        if (value < end && (to.isSignedInteger() ? Math.ceil(value) >= -end : value > -1)) {
            return saturated;
        }
        long invalid = to.wrap(to.isSignedInteger() ? 1L << (to.bits() - 1) : -1);
        return invocation.undefined(
                "a conversion to an integer type that cannot hold the number", to, saturates ? saturated : invalid);
    }

    private static Step extract(ScalarKind kind, int value, int offset, int bits, int d) {
        return (invocation, r) -> {
            long raised = r[value] << (Long.SIZE - r[offset] - r[bits]);
            long field = kind.isSignedInteger() ? raised >> (Long.SIZE - r[bits]) : raised >>> (Long.SIZE - r[bits]);
            r[d] = checked(invocation, kind, r[offset], r[bits], r[bits] == 0 ? 0 : kind.wrap(field));
        };
    }

    private static Step insert(ScalarKind kind, int base, int field, int offset, int bits, int d) {
        return (invocation, r) -> {
            long mask = ((1L << r[bits]) - 1) << r[offset];
            r[d] = checked(
                    invocation,
                    kind,
                    r[offset],
                    r[bits],
                    kind.wrap((r[base] & ~mask) | ((r[field] << r[offset]) & mask)));
        };
    }

    private static long checked(Invocation invocation, ScalarKind kind, long offset, long bits, long result) {
        return offset >= 0 && bits >= 0 && offset + bits <= kind.bits()
                ? result
                : invocation.undefined("a bit field that does not lie within its word", kind, result);
    }

    /** Most devices ignore the bits that would leave a word unaligned. */
    private static Step aligned(int offset, long alignment, int d) {
        long kept = -Math.min(Integer.BYTES, alignment);
        return (invocation, r) -> r[d] = (r[offset] & (alignment - 1)) == 0
                ? r[offset]
                : invocation.undefined(
                        "an access at a byte offset that is not aligned for its type",
                        ScalarKind.UINT,
                        r[offset] & kept);
    }

    private static long counter(Op op, List<ResourceSlot> slots, long handle) {
        int slot = Memories.slotOf(handle);
        if (slot < 0 || slot >= slots.size()) {
            return Memories.NOTHING;
        } else if (op == Op.HIDDEN_COUNTER) {
            return slot + 1 < slots.size() && slots.get(slot + 1).counter()
                    ? Memories.handle(slot + 1) + (int) handle
                    : Memories.NOTHING;
        }
        return op == Op.COUNTER_BUFFER ? Memories.handle(slot) : slots.get(slot).counterOffset((int) handle);
    }
}
