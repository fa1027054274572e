package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.emulator.race.AccessKind;
import dev.atomport.internal.emulator.race.RaceChecker;
import dev.atomport.internal.emulator.race.ShadowMemory;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.builtins.AtomicOp;
import org.jspecify.annotations.Nullable;

/** What is recorded of the accesses to one memory, in cells of a few bytes: for races, last writers and unwritten reads. */
final class AccessMonitor {
    private final int cellShift;
    private final @Nullable RaceChecker races;
    private final @Nullable ShadowMemory shadow;
    /** For each cell, the step after the one that last wrote it, or 0. */
    private int @Nullable [] writers;

    private final boolean canRace;
    private boolean reportsUnwritten;

    AccessMonitor(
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

    void record(Invocation invocation, Memory memory, int address, int size, AccessKind kind) {
        if (kind == AccessKind.READ) {
            requireWritten(invocation, memory, address);
        }
        // Nearly every access is to one cell, and the JVM compiles a loop that is never entered to nothing.
        int first = address >> cellShift;
        recordCell(invocation, memory, address, first, kind);
        for (int cell = first + 1; cell << cellShift < address + size; cell++) {
            recordCell(invocation, memory, address, cell, kind);
        }
    }

    private void recordCell(Invocation invocation, Memory memory, int address, int cell, AccessKind kind) {
        if (writers != null && kind.writes()) {
            writers[cell] = invocation.pc;
        }
        if (races != null && shadow != null && !invocation.exclusive) {
            if (canRace && races.races(invocation.clocks, shadow, cell, kind, invocation.site())) {
                invocation.machine.reporter.race(invocation, memory, address, kind, races);
            }
            if (races.isExhausted(invocation.clocks)) {
                invocation.machine.exceed(
                        invocation, (RaceChecker.MOST_BYTES >> 20) + " MB", "of records for race checks");
            }
        }
    }

    void update(Invocation invocation, Memory memory, int address, AtomicUpdate update, boolean writes) {
        if (update.dependsOnPlace()) {
            requireWritten(invocation, memory, address);
        }
        int cell = address >> cellShift;
        if (races != null && shadow != null && !races.order().isIdle(invocation.clocks, shadow, update.fence())) {
            if (update.op() != AtomicOp.STORE) {
                races.order().observe(invocation.clocks, shadow, cell);
                races.order().acquire(invocation.clocks, update.fence());
            }
            if (writes) {
                races.order().release(invocation.clocks, update.fence());
                races.order().publish(invocation.clocks, shadow, cell);
            }
        }
        record(
                invocation,
                memory,
                address,
                update.width().bytes(),
                writes ? AccessKind.ATOMIC_WRITE : AccessKind.ATOMIC_READ);
    }

    private void requireWritten(Invocation invocation, Memory memory, int address) {
        if (reportsUnwritten && lastWriter(address) < 0) {
            invocation.machine.reporter.unwritten(invocation, memory, address);
        }
    }
}
