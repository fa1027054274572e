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
 * @param collides whether the only generated input is the one of colliding values
 * @param schedules of the first input; 0 leaves that to their cost
 */
public record CheckPlan(
        @Nullable Job job,
        @Nullable Extent groups,
        int subgroupSize,
        boolean collides,
        int schedules,
        Progress progress) {}
