package dev.atomport.internal.emulator.host;

import dev.atomport.internal.memory.Assumption;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a run.
 *
 * @param groupsX the groups along x; for a vertex or fragment shader, the invocations (four fragments make a quad)
 * @param subgroupSize a power of two from 1 to 128
 * @param stepBudget the scalar operations that one invocation may make, counted at each call and loop pass
 * @param races what the search for races takes for granted; null if neither they nor reads of unwritten shared memory are looked for
 * @param tracksWriters whether {@link RunResult#lastWriter} is recorded
 */
public record Dispatch(
        int groupsX,
        int groupsY,
        int groupsZ,
        int subgroupSize,
        Schedule schedule,
        long stepBudget,
        @Nullable Assumption races,
        boolean tracksWriters,
        Nondeterminism nondeterminism,
        @Nullable EventObserver observer) {
    public static final int DEFAULT_SUBGROUP_SIZE = 32;
    public static final int LARGEST_SUBGROUP = 128;
    public static final long DEFAULT_STEP_BUDGET = 100_000_000;

    public Dispatch {
        if (groupsX < 0 || groupsY < 0 || groupsZ < 0) {
            throw new IllegalArgumentException("a count of groups cannot be negative");
        } else if (subgroupSize < 1 || subgroupSize > LARGEST_SUBGROUP || Integer.bitCount(subgroupSize) != 1) {
            throw new IllegalArgumentException(
                    "the subgroup size must be a power of two from 1 to " + LARGEST_SUBGROUP);
        }
    }

    /** So many groups, in order and unchecked. */
    public static Dispatch of(int x, int y, int z) {
        return new Dispatch(
                x,
                y,
                z,
                DEFAULT_SUBGROUP_SIZE,
                Schedule.IN_ORDER,
                DEFAULT_STEP_BUDGET,
                null,
                false,
                Nondeterminism.NONE,
                null);
    }

    public Dispatch withSubgroupSize(int size) {
        return new Dispatch(
                groupsX, groupsY, groupsZ, size, schedule, stepBudget, races, tracksWriters, nondeterminism, observer);
    }

    public Dispatch withSchedule(Schedule other) {
        return new Dispatch(
                groupsX,
                groupsY,
                groupsZ,
                subgroupSize,
                other,
                stepBudget,
                races,
                tracksWriters,
                nondeterminism,
                observer);
    }

    public Dispatch withStepBudget(long steps) {
        return new Dispatch(
                groupsX,
                groupsY,
                groupsZ,
                subgroupSize,
                schedule,
                steps,
                races,
                tracksWriters,
                nondeterminism,
                observer);
    }

    public boolean checksRaces() {
        return races != null;
    }

    /** Whether an atomic load may return an older write, and an atomic may be late. */
    public boolean isWeak() {
        return races != null && races != Assumption.COHERENT && schedule.isWeak();
    }

    public Dispatch observedBy(EventObserver other) {
        return new Dispatch(
                groupsX,
                groupsY,
                groupsZ,
                subgroupSize,
                schedule,
                stepBudget,
                races,
                tracksWriters,
                nondeterminism,
                other);
    }

    /** Looks for the races that remain where all memory is coherent. */
    public Dispatch checkingRaces() {
        return checkingRaces(Assumption.COHERENT);
    }

    public Dispatch checkingRaces(Assumption assumption) {
        return new Dispatch(
                groupsX,
                groupsY,
                groupsZ,
                subgroupSize,
                schedule,
                stepBudget,
                assumption,
                tracksWriters,
                nondeterminism,
                observer);
    }

    public Dispatch trackingWriters() {
        return new Dispatch(
                groupsX, groupsY, groupsZ, subgroupSize, schedule, stepBudget, races, true, nondeterminism, observer);
    }

    public Dispatch withNondeterminism(Nondeterminism other) {
        return new Dispatch(
                groupsX, groupsY, groupsZ, subgroupSize, schedule, stepBudget, races, tracksWriters, other, observer);
    }
}
