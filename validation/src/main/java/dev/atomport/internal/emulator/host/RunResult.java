package dev.atomport.internal.emulator.host;

import dev.atomport.Location;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.StageVariable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a run found. What it wrote is in the resources that were bound. */
public interface RunResult {
    /** The schedule that replays it. */
    Schedule schedule();

    /** The work done, in the unit of {@link Dispatch#stepBudget}. */
    long steps();

    /** How often it changed from one invocation to another, which takes as long as many steps. */
    long slices();

    /** In the order met. */
    List<Finding> findings();

    /** Whether any invocation carried out one of the program's atomics. */
    boolean reached(Instruction.Atomic atomic);

    /** Whether a compare-exchange ever found the value it looked for; or, for {@code false}, ever did not. */
    boolean compared(Instruction.Atomic atomic, boolean hit);

    /** Whether an access lay so far outside a buffer that its byte offset, in 32 bits, wraps round into it. */
    boolean strayedFar(ResourceSlot slot);

    /** Where a byte was last written; null if it was not, or writers were not tracked. */
    @Nullable
    Location lastWriter(Resource resource, int offset);

    /** The components of each invocation in turn. What was never written is zero. */
    long[] output(StageVariable port);

    /** Whether a fragment was discarded, which leaves its outputs without meaning. */
    boolean discarded(int invocation);

    /** Whether every invocation ran to its end. */
    default boolean finished() {
        return findings().stream().noneMatch(finding -> finding.kind().stopsRun());
    }
}
