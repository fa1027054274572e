package dev.atomport.internal.job;

import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.SamplerState;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.source.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job as it was written, before it meets a shader. docs/jobs.md describes the format.
 *
 * @param seed of the schedule
 * @param stepBudget the scalar operations that one invocation may carry out
 * @param constants values for specialization constants, by name or id
 * @param steps the dispatches in order; at least one
 */
public record Job(
        int subgroupSize,
        long seed,
        long stepBudget,
        JsonValue.@Nullable Entries constants,
        List<Item> resources,
        List<Step> steps,
        List<Expectation> expect,
        Origin origin) {
    /** A number that the job does not give. */
    public static final int UNSTATED = -1;

    /**
     * One resource: which of the shader's it is, and what it holds.
     *
     * @param block what the pointers that lead to it lead to, if it has no binding
     * @param addressed whether it has an address even if the job does not mention that
     */
    public record Item(
            String name,
            ResourceSlot.@Nullable Kind kind,
            int set,
            int binding,
            int element,
            @Nullable String block,
            boolean addressed,
            Image image,
            SamplerState sampler,
            JobData data) {}

    /** What is said about an image or a texel buffer. */
    public record Image(
            ImageShape.@Nullable View view,
            @Nullable Extent size,
            @Nullable TexelFormat format,
            int levels,
            int samples) {}

    /** One dispatch, and what is written to resources before it. */
    public record Step(Extent groups, List<Patch> updates) {}

    /** Data for a resource that the job has given before. */
    public record Patch(String name, int element, JobData data) {}

    /**
     * What a resource should hold in the end.
     *
     * @param unordered whether the elements of its array may come in any order
     */
    public record Expectation(Patch contents, Tolerance tolerance, boolean unordered) {}

    /** The same with other groups in every dispatch. */
    public Job withGroups(Extent groups) {
        List<Step> others =
                steps.stream().map(step -> new Step(groups, step.updates())).toList();
        return new Job(subgroupSize, seed, stepBudget, constants, resources, others, expect, origin);
    }
}
