package dev.atomport.internal.compare;

import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.explore.Progress;
import dev.atomport.internal.job.Job;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a check.
 *
 * @param job null for generated inputs
 * @param groups null if they are not stated
 * @param subgroupSize 0 if it is not stated
 * @param data null if every kind is to be generated
 * @param schedules of the first input; 0 leaves that to their cost
 */
public record CheckPlan(
        @Nullable Job job,
        @Nullable Extent groups,
        int subgroupSize,
        @Nullable Data data,
        int schedules,
        Progress progress) {
    /** The inputs that a check generates. */
    public enum Data {
        DISTINCT,
        COLLIDING,
        GROUP_COUNTS,
        UNEVEN_COUNTS
    }
}
