package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.constants.Arithmetic;

/** The ways in which atomics, subgroup operations and built-ins make one scalar of two. */
public final class Reductions {
    private Reductions() {}

    /** An operator, under which the first NaN wins. */
    public static long combine(BinaryOp op, ScalarKind kind, long a, long b) {
        return Arithmetic.binary(op, kind, a, kind.isFloating() && Double.isNaN(kind.decode(a)) ? a : b);
    }

    /**
     * The second operand to use after a first. Of two NaNs a processor passes on its first operand, but the JVM's
     * compilers swap those of a sum or product as they like.
     */
    public static double after(double first, double second) {
        return Double.isNaN(first) ? first : second;
    }
}
