package dev.atomport.internal.job;

import dev.atomport.Location;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.RunResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a workload.
 *
 * @param resources its memories afterwards, in the same order
 * @param results one for each dispatch that the emulator began; none from a device
 */
public record RunRecord(List<Resource> resources, List<RunResult> results) {
    public byte[] bytes(int memory) {
        return resources.get(memory).bytes();
    }

    public boolean finished() {
        return results.stream().allMatch(RunResult::finished);
    }

    public List<Finding> findings() {
        return results.stream().flatMap(result -> result.findings().stream()).toList();
    }

    /** Where a byte was last written, if it was and writers were tracked. */
    public @Nullable Location lastWriter(int memory, int offset) {
        Location found = null;
        for (RunResult result : results) {
            Location writer = result.lastWriter(resources.get(memory), offset);
            found = writer == null ? found : writer;
        }
        return found;
    }
}
