package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.explore.Footprint;
import dev.atomport.internal.ir.Evaluation;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.memory.Fence;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.builtins.AtomicOp;

/**
 * What an atomic does.
 *
 * @param number its place in {@link IrShader#atomics}
 * @param onFailure the semantics of a compare-exchange that finds another value; otherwise {@code fence}
 * @param resultUsed whether the shader looks at the value from before
 */
public record AtomicUpdate(int number, AtomicOp op, Width width, Fence fence, Fence onFailure, boolean resultUsed) {
    /** The JVM's compilers decide these comparisons for a constant operator, which they cannot do for a switch. */
    long apply(long before, long operand, long replacement) {
        if (op == AtomicOp.ADD && !width.isFloating()) {
            return width.wrap(before + operand);
        } else if (op == AtomicOp.COMPARE_EXCHANGE) {
            return before == operand ? replacement : before;
        }
        return applyOther(before, operand);
    }

    private long applyOther(long before, long operand) {
        ScalarKind kind = width.kind();
        return switch (op) {
            case ADD -> Reductions.combine(BinaryOp.ADD, kind, before, operand);
            case SUBTRACT -> Reductions.combine(BinaryOp.SUBTRACT, kind, before, operand);
            case AND -> before & operand;
            case OR -> before | operand;
            case XOR -> before ^ operand;
            case MIN, MAX -> Evaluation.extreme(op == AtomicOp.MAX, kind, before, operand);
            case LOAD -> before;
            default -> operand;
        };
    }

    /** Whether it counts as a write. HLSL has no atomic load, and spells one as an operation with zero. */
    boolean writes(long before, long operand) {
        if (op == AtomicOp.ADD || op == AtomicOp.SUBTRACT || op == AtomicOp.OR || op == AtomicOp.XOR) {
            return operand != 0;
        }
        return op == AtomicOp.COMPARE_EXCHANGE ? before == operand : op != AtomicOp.LOAD;
    }

    /** Whether it is a write to the memory model, even if of the same value. */
    boolean modifies(long before, long operand) {
        return op == AtomicOp.COMPARE_EXCHANGE ? before == operand : op != AtomicOp.LOAD;
    }

    /** The {@link Footprint#effect} of its writes. Integer operations of one kind commute, if nothing sees what lies between. */
    @SuppressWarnings("EnumOrdinal") // never stored
    public int effect() {
        boolean commutes = !resultUsed && !width.isFloating() && dependsOnPlace() && op != AtomicOp.COMPARE_EXCHANGE;
        AtomicOp family = op == AtomicOp.SUBTRACT ? AtomicOp.ADD : op;
        return commutes ? family.ordinal() << Byte.SIZE | width.kind().ordinal() : Footprint.WRITE;
    }

    /** Whether its invocation need not wait for it. */
    public boolean mayBeLate() {
        return !resultUsed && op != AtomicOp.LOAD && fence.equals(Fence.NONE);
    }

    /** Whether the value that it leaves depends on the one before. */
    boolean dependsOnPlace() {
        return op != AtomicOp.EXCHANGE && op != AtomicOp.STORE;
    }
}
