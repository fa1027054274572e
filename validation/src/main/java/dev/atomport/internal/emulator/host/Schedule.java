package dev.atomport.internal.emulator.host;

import java.util.Locale;

/**
 * The order in which invocations take their steps. The seed alone decides it, so one number replays a run.
 *
 * <p>Of the random and priority schedules, the even variants (seeds 3, 4, 7, 8, ...) switch at every access. The odd ones
 * (5, 6, 9, 10, ...) switch only at atomics and barriers, so a shader and its port interleave alike.
 */
public record Schedule(long seed) {
    public static final Schedule IN_ORDER = new Schedule(0);
    public static final Schedule REVERSED = new Schedule(1);
    public static final Schedule LOCKSTEP = new Schedule(2);

    /** A way to choose who goes next. Under each, an invocation that spins gives way to the others. */
    public enum Strategy {
        /** Seed 0: each invocation runs until it must wait. The fastest. */
        IN_ORDER,
        /** Seed 1: likewise, from the last invocation of the last group. */
        REVERSED,
        /** Seed 2: the lanes of a subgroup take one access each in turn. */
        LOCKSTEP,
        /** Odd seeds from 3: any invocation of any resident group, at every access. */
        RANDOM,
        /** Even seeds from 4: random priorities, which change at a few random accesses. */
        PRIORITY,
        /** Negative seeds: -1 is the first run of an exhaustive search, -2 the second. */
        EXHAUSTIVE
    }

    /** One of a strategy's schedules, counted from 0. The first three strategies have one each. */
    public static Schedule of(Strategy strategy, long variant) {
        return switch (strategy) {
            case IN_ORDER -> IN_ORDER;
            case REVERSED -> REVERSED;
            case LOCKSTEP -> LOCKSTEP;
            case RANDOM -> new Schedule(3 + 2 * variant);
            case PRIORITY -> new Schedule(4 + 2 * variant);
            case EXHAUSTIVE -> new Schedule(-1 - variant);
        };
    }

    public Strategy strategy() {
        if (seed < 0) {
            return Strategy.EXHAUSTIVE;
        } else if (seed > 2) {
            return seed % 2 == 1 ? Strategy.RANDOM : Strategy.PRIORITY;
        }
        return seed == 0 ? Strategy.IN_ORDER : seed == 1 ? Strategy.REVERSED : Strategy.LOCKSTEP;
    }

    /** Whether {@code check} lets atomics be stale or late under it: seeds 7 to 10, 15 to 18, and so on. */
    public boolean isWeak() {
        return seed > 2 && (seed - 3) / 4 % 2 == 1;
    }

    /** Whether an invocation can be interrupted at an access that is not atomic. */
    public boolean switchesAtPlainAccesses() {
        return seed == 2 || (seed > 2 && (seed - 3) / 2 % 2 == 0);
    }

    @Override
    public String toString() {
        return "seed " + seed + " ("
                + strategy().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ")";
    }
}
