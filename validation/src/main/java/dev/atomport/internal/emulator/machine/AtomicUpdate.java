package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.race.Fence;
import dev.atomport.internal.tree.Arithmetic;
import dev.atomport.internal.tree.AtomicOp;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;

/**
 * What an atomic does.
 *
 * @param number its place in {@link Executable#atomics}
 */
public record AtomicUpdate(int number, AtomicOp op, ScalarKind kind, Fence fence) {
    /** The lesser or greater of two scalars. A NaN gives way to a number, as in IEEE 754's minNum. */
    public static long extreme(boolean greatest, ScalarKind kind, long a, long b) {
        if (kind.isFloating() && Double.isNaN(kind.decode(a))) {
            return b;
        }
        return Arithmetic.binary(greatest ? BinaryOp.GREATER : BinaryOp.LESS, kind, b, a) != 0 ? b : a;
    }

    long apply(long before, long operand, long replacement) {
        return switch (op) {
            case ADD ->
                kind.isFloating()
                        ? Arithmetic.binary(BinaryOp.ADD, kind, before, operand)
                        : kind.wrap(before + operand);
            case SUBTRACT -> Arithmetic.binary(BinaryOp.SUBTRACT, kind, before, operand);
            case AND -> before & operand;
            case OR -> before | operand;
            case XOR -> before ^ operand;
            case MIN, MAX -> extreme(op == AtomicOp.MAX, kind, before, operand);
            case EXCHANGE, STORE -> operand;
            case COMPARE_EXCHANGE -> before == operand ? replacement : before;
            case LOAD -> before;
        };
    }

    /** Whether it counts as a write. HLSL has no atomic load, and spells one as an operation with zero. */
    boolean writes(long before, long operand) {
        return switch (op) {
            case LOAD -> false;
            case COMPARE_EXCHANGE -> before == operand;
            case ADD, SUBTRACT, OR, XOR -> operand != 0;
            default -> true;
        };
    }

    /** Whether the value that it leaves depends on the one before. */
    boolean dependsOnPlace() {
        return op != AtomicOp.EXCHANGE && op != AtomicOp.STORE;
    }
}
