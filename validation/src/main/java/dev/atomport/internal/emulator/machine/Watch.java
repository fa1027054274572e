package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.emulator.race.RaceChecker;
import dev.atomport.internal.emulator.race.Shadow;
import dev.atomport.internal.emulator.race.Touch;
import dev.atomport.internal.tree.AtomicOp;
import dev.atomport.internal.tree.Ordering;
import org.jspecify.annotations.Nullable;

/** What is recorded of the accesses to one memory, in cells of a few bytes: for races, last writers and unwritten reads. */
final class Watch {
    private final int cellShift;
    private final @Nullable RaceChecker races;
    private final @Nullable Shadow shadow;
    /** For each cell, the step after the one that last wrote it, or 0. */
    private int @Nullable [] writers;

    private final boolean canRace;
    private boolean reportsUnwritten;

    Watch(
            Resource resource,
            MemoryUse use,
            Ordering.Memory memory,
            @Nullable RaceChecker races,
            boolean canRace,
            boolean tracksWriters) {
        TexelFormat format = resource.format();
        cellShift = Integer.numberOfTrailingZeros(format == null ? use.smallestAccess() : format.bytes());
        int cells = (resource.bytes().length >> cellShift) + 1;
        this.races = races;
        this.canRace = canRace;
        shadow = races == null ? null : races.shadow(memory, cells);
        writers = tracksWriters ? new int[cells] : null;
    }

    /** Forgets everything, for a new group's shared memory. */
    void restart(boolean unwritten) {
        reportsUnwritten = unwritten;
        if (shadow != null && writers != null) {
            shadow.clear();
            writers = new int[writers.length];
        }
    }

    /** The step that last wrote a byte, or -1. */
    int lastWriter(int address) {
        return writers == null ? -1 : writers[address >> cellShift] - 1;
    }

    void touch(Lane lane, Memory memory, int address, int size, Touch touch) {
        if (touch == Touch.READ) {
            requireWritten(lane, memory, address);
        }
        // Nearly every access is to one cell, and the JVM compiles a loop that is never entered to nothing.
        int first = address >> cellShift;
        touchCell(lane, memory, address, first, touch);
        for (int cell = first + 1; cell << cellShift < address + size; cell++) {
            touchCell(lane, memory, address, cell, touch);
        }
    }

    private void touchCell(Lane lane, Memory memory, int address, int cell, Touch touch) {
        if (writers != null && touch.writes()) {
            writers[cell] = lane.pc;
        }
        if (races != null && shadow != null && !lane.exclusive) {
            if (canRace && races.races(lane.agent, shadow, cell, touch, lane.site())) {
                lane.machine.reporter.race(lane, memory, address, touch, races);
            }
            if (races.isExhausted(lane.agent)) {
                lane.machine.exceed(lane, (RaceChecker.MOST_BYTES >> 20) + " MB", "of records for race checks");
            }
        }
    }

    void update(Lane lane, Memory memory, int address, AtomicUpdate update, boolean writes) {
        if (update.dependsOnPlace()) {
            requireWritten(lane, memory, address);
        }
        int cell = address >> cellShift;
        if (races != null && shadow != null && !races.order().isIdle(lane.agent, shadow, update.fence())) {
            if (update.op() != AtomicOp.STORE) {
                races.order().observe(lane.agent, shadow, cell);
                races.order().acquire(lane.agent, update.fence());
            }
            if (writes) {
                races.order().release(lane.agent, update.fence());
                races.order().publish(lane.agent, shadow, cell);
            }
        }
        touch(lane, memory, address, update.width().bytes(), writes ? Touch.ATOMIC_WRITE : Touch.ATOMIC_READ);
    }

    private void requireWritten(Lane lane, Memory memory, int address) {
        if (reportsUnwritten && lastWriter(address) < 0) {
            lane.machine.reporter.unwritten(lane, memory, address);
        }
    }
}
