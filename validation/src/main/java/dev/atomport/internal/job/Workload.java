package dev.atomport.internal.job;

import dev.atomport.internal.emulator.host.Extent;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a shader is run on, as bytes: a job that has met its shader, or generated inputs. Runs work on copies.
 *
 * @param stated how many of the memories, from the first, a job gave
 * @param seed of the schedule that it asks for
 * @param constants null if all specialization constants keep their defaults
 * @param description says where it comes from, such as "the job" or "edge values"
 */
public record Workload(
        List<HostMemory> memories,
        int stated,
        List<Pass> passes,
        int subgroupSize,
        long seed,
        long stepBudget,
        @Nullable SpecializedValues constants,
        String description) {
    /** One dispatch. For a vertex or fragment shader, the groups along x are the invocations. */
    public record Pass(Extent groups, List<Overlay> updates) {}

    /** Data to be laid over one of the memories, by its index. */
    public record Overlay(int memory, JobData data) {
        /** Writes the data, and returns which bytes that set. */
        BitSet writeTo(byte[] bytes, Workload workload) {
            DataEncoder encoder = new DataEncoder(bytes, workload.addresses());
            encoder.write(
                    data,
                    DataEncoder.shapeFor(data, workload.memories().get(memory).shape()));
            return encoder.written();
        }
    }

    public Workload withSubgroupSize(int size) {
        return new Workload(memories, stated, passes, size, seed, stepBudget, constants, description);
    }

    public Workload withMemories(List<HostMemory> others) {
        return new Workload(
                List.copyOf(others), stated, passes, subgroupSize, seed, stepBudget, constants, description);
    }

    public Workload described(String text) {
        return new Workload(memories, stated, passes, subgroupSize, seed, stepBudget, constants, text);
    }

    public Workload withPasses(List<Pass> others) {
        return new Workload(memories, stated, others, subgroupSize, seed, stepBudget, constants, description);
    }

    public Workload withConstants(@Nullable SpecializedValues others) {
        return new Workload(memories, stated, passes, subgroupSize, seed, stepBudget, others, description);
    }

    public Workload withStepBudget(long steps) {
        return new Workload(memories, stated, passes, subgroupSize, seed, steps, constants, description);
    }

    public Workload withSeed(long other) {
        return new Workload(memories, stated, passes, subgroupSize, other, stepBudget, constants, description);
    }

    /** The index of the memory that a job calls by a name and perhaps an element, or -1. */
    public int indexOf(String name, int element) {
        int found = -1;
        for (int i = memories.size() - 1; i >= 0; i--) {
            HostMemory memory = memories.get(i);
            if (memory.name().equals(name) && (element == Job.UNSTATED || element == memory.element())) {
                return i;
            }
            ShaderParameter parameter = memory.parameter();
            boolean declared = parameter != null
                    && !parameter.isPointee()
                    && parameter.names().contains(name);
            found = declared && memory.element() == Math.max(0, element) ? i : found;
        }
        return found;
    }

    public Addresses addresses() {
        return new Addresses(memories);
    }

    public long bytes() {
        return memories.stream().mapToLong(HostMemory::size).sum();
    }

    public List<String> names() {
        return memories.stream().map(HostMemory::name).toList();
    }

    Overlay overlay(Job.Patch patch) {
        int memory = indexOf(patch.name(), patch.element());
        if (memory < 0) {
            String name = patch.name() + (patch.element() == Job.UNSTATED ? "" : "[" + patch.element() + "]");
            throw JobProblem.JOB_NO_SUCH_RESOURCE.refuse(patch.data().origin(), name, Hints.among(name, names()));
        }
        return new Overlay(memory, patch.data());
    }
}
