package dev.atomport.internal.compare;

import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.job.Job;
import dev.atomport.internal.vulkan.VulkanDevice;
import org.jspecify.annotations.Nullable;

/**
 * What a comparison runs.
 *
 * @param job the one input; without it, inputs are generated
 * @param groups of every generated input; without it, they vary
 * @param seed chooses the generated data and the random schedules
 * @param inputs how many to generate; 0 leaves that to their cost and to the atomics not yet reached
 * @param device runs the GLSL side as well, if given
 * @param requiresProof whether a port that is not proved is an error
 */
public record ComparisonPlan(
        @Nullable Job job,
        @Nullable Extent groups,
        long seed,
        int inputs,
        @Nullable VulkanDevice device,
        boolean requiresProof) {
    public static final ComparisonPlan GENERATED = new ComparisonPlan(null, null, 0, 0, null);

    public ComparisonPlan(
            @Nullable Job job, @Nullable Extent groups, long seed, int inputs, @Nullable VulkanDevice device) {
        this(job, groups, seed, inputs, device, false);
    }

    /** Whether shaders are run even after a proof. */
    boolean asksForRuns() {
        return job != null || inputs > 0 || device != null;
    }
}
