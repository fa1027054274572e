package dev.atomport.internal.emulator.machine;

import dev.atomport.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Brings into the processor's cache what a group is about to access. An invocation that scatters into a large buffer
 * spends most of its time on one cache miss, and is too long for the processor to overlap that with the next one's. So
 * each invocation first runs ahead to its first access to writable memory and is thrown away, and all those places are
 * then read in one loop, where the misses do overlap. Running ahead changes and reports nothing, so a run cannot tell.
 */
final class Prefetcher {
    /** Less memory than this stays in a cache by itself. */
    private static final int LARGE_BYTES = 2 << 20;

    /** The processor foresees accesses that are this close together. */
    private static final int NEAR_BYTES = 1024;

    /** The steps beyond which a run-ahead invocation is likely to cost more than a miss. */
    private static final int BUDGET = 200;

    private final Executable code;
    private final Group runAhead;
    private final long[] frame;
    private final byte[][] memories;
    private final int[] addresses;
    private int found;
    private long previous;
    private boolean pays = true;

    @SuppressWarnings("UnusedVariable") // keeps the reads from being optimised away
    private int sum;

    private Prefetcher(Machine machine, long[] frame) {
        this.frame = frame;
        code = machine.code;
        runAhead = new Group(machine);
        for (Invocation invocation : runAhead.allInvocations()) {
            invocation.prefetcher = this;
        }
        memories = new byte[machine.grid.groupSize()][];
        addresses = new int[memories.length];
    }

    /** Null where it has nothing to gain, or where running ahead would leave a trace: in outputs, or in scrambled values. */
    static @Nullable Prefetcher of(Machine machine, Frames frames) {
        boolean traceless = machine.code.shader().stage() == Stage.COMPUTE && !machine.unspecifiedValues.scrambles();
        return traceless && machine.grid.groupCount() > 1 && machine.memories.largestWritable() >= LARGE_BYTES
                ? new Prefetcher(machine, frames.blank())
                : null;
    }

    /** Goes ahead of a group. It gives up for good after one in which fewer than half of the invocations scatter. */
    void precede(int group) {
        if (pays) {
            runAhead.locate(group);
            found = 0;
            for (Invocation invocation : runAhead.allInvocations()) {
                invocation.begin(frame, code.start(), BUDGET);
                invocation.proceed(code.steps(), 0);
            }
            fetch();
            pays = 2 * found >= addresses.length;
        }
    }

    /** A run-ahead invocation has come to the access at which it ends. */
    void note(Memory memory, long address) {
        byte[] bytes = memory.resource.bytes();
        boolean within = address >= 0 && address < bytes.length;
        if (within && bytes.length >= LARGE_BYTES && Math.abs(address - previous) > NEAR_BYTES) {
            memories[found] = bytes;
            addresses[found++] = (int) address;
        }
        previous = address;
    }

    private void fetch() {
        int read = 0;
        for (int i = 0; i < found; i++) {
            read += memories[i][addresses[i]];
        }
        sum = read;
    }
}
