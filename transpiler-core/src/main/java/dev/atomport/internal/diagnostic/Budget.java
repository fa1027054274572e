package dev.atomport.internal.diagnostic;

import dev.atomport.internal.source.Origin;

/** Bounds the sum of some work over a whole step, where each piece is modest and only their number is not. */
public final class Budget {
    private static final Problem TOO_MUCH_WORK = Problem.error("too-much-work", "this shader takes more than %s %s");

    private final int limit;
    private final String unit;
    private long spent;

    /** The unit completes "this shader takes more than 1024 ...". */
    public Budget(int limit, String unit) {
        this.limit = limit;
        this.unit = unit;
    }

    /** For what a step writes out one by one that the source has as a whole. */
    public static Budget ofSpelledParts() {
        return new Budget(Limits.SPELLED_IN_ALL, "parts of values that are spelled out");
    }

    /** Call it before doing the work. */
    public void spend(long amount, Origin cause) {
        spent += amount;
        require(spent, limit, unit, cause);
    }

    /** The same refusal for a total that is known without summing. */
    public static void require(long total, int limit, String unit, Origin cause) {
        if (total > limit) {
            throw TOO_MUCH_WORK.refuse(cause, limit, unit);
        }
    }
}
