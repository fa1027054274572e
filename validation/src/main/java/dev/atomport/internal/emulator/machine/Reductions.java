package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.tree.Arithmetic;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;

/** The ways in which atomics, subgroup operations and built-ins make one scalar of two. */
public final class Reductions {
    private Reductions() {}

    /** The lesser or greater of two scalars. A NaN gives way to a number, as in IEEE 754's minNum. */
    public static long extreme(boolean greatest, ScalarKind kind, long a, long b) {
        if (kind.isFloating() && Double.isNaN(kind.decode(a))) {
            return b;
        }
        return Arithmetic.binary(greatest ? BinaryOp.GREATER : BinaryOp.LESS, kind, b, a) != 0 ? b : a;
    }

    /** An operator that gives its operands' kind, with one NaN for the reason that {@link Variation#round} gives. */
    public static long combine(BinaryOp op, ScalarKind kind, long a, long b) {
        long result = Arithmetic.binary(op, kind, a, b);
        return kind.isFloating() && Double.isNaN(kind.decode(result)) ? kind.encode(Double.NaN) : result;
    }
}
