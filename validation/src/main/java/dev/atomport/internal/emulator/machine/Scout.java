package dev.atomport.internal.emulator.machine;

import dev.atomport.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Brings into the processor's cache what a group is about to touch. An invocation that scatters into a large buffer
 * spends most of its time on one cache miss, and is too long for the processor to overlap that with the next one's. So
 * a stand-in for each runs up to its first access to writable memory and is thrown away, and all those places are then
 * read in one loop, where the misses do overlap. A stand-in changes and reports nothing, so a run cannot tell.
 */
final class Scout {
    /** Less memory than this stays in a cache by itself. */
    private static final int LARGE_BYTES = 2 << 20;

    /** The processor foresees accesses that are this close together. */
    private static final int NEAR_BYTES = 1024;

    /** The steps beyond which a stand-in is likely to cost more than a miss. */
    private static final int BUDGET = 200;

    private final Executable code;
    private final Group standIns;
    private final long[] frame;
    private final byte[][] memories;
    private final int[] addresses;
    private int found;
    private long previous;
    private boolean pays = true;

    @SuppressWarnings("UnusedVariable") // keeps the reads from being optimised away
    private int sum;

    private Scout(Machine machine, long[] frame) {
        this.frame = frame;
        code = machine.code;
        standIns = new Group(machine);
        for (Lane lane : standIns.allLanes()) {
            lane.scout = this;
        }
        memories = new byte[machine.grid.groupSize()][];
        addresses = new int[memories.length];
    }

    /** Null where it has nothing to gain, or where stand-ins would leave a trace: in outputs, or in the noise of a varied run. */
    static @Nullable Scout of(Machine machine, Frames frames) {
        boolean traceless = machine.code.shader().stage() == Stage.COMPUTE && !machine.variation.scrambles();
        return traceless && machine.grid.groupCount() > 1 && machine.memories.largestWritable() >= LARGE_BYTES
                ? new Scout(machine, frames.blank())
                : null;
    }

    /** Goes ahead of a group. It gives up for good after one in which fewer than half of the invocations scatter. */
    void precede(int group) {
        if (pays) {
            standIns.locate(group);
            found = 0;
            for (Lane lane : standIns.allLanes()) {
                lane.begin(frame, code.start(), BUDGET);
                lane.proceed(code.steps(), 0);
            }
            fetch();
            pays = 2 * found >= addresses.length;
        }
    }

    /** A stand-in has come to the access at which it ends. */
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
