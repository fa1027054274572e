package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.memory.Fence;
import dev.atomport.internal.memory.HappensBefore;
import dev.atomport.internal.memory.InvocationClocks;
import dev.atomport.internal.memory.RaceChecker;
import dev.atomport.internal.memory.ShadowMemory;
import dev.atomport.internal.memory.StaleReads;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.builtins.AtomicOp;
import java.util.Objects;
import java.util.function.LongPredicate;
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
            Ordering.Scope declared,
            @Nullable RaceChecker races,
            boolean canRace,
            boolean tracksWriters) {
        TexelFormat format = resource.format();
        cellShift = Integer.numberOfTrailingZeros(format == null ? use.smallestAccess() : format.bytes());
        int cells = (resource.bytes().length >> cellShift) + 1;
        this.races = races;
        this.canRace = canRace;
        shadow = races == null ? null : races.shadow(memory, declared, cells);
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
            if (!canRace) {
                races.pass(invocation.clocks, shadow);
            } else if (races.races(invocation.clocks, shadow, cell, kind, invocation.site())) {
                invocation.machine.reporter.race(invocation, memory, address, kind, races, shadow);
            }
            if (races.isExhausted(invocation.clocks)) {
                invocation.machine.exceed(
                        invocation, (RaceChecker.MOST_BYTES >> 20) + " MB", "of records for race checks");
            }
        }
    }

    /** Takes note of an atomic that has been made on a place that held {@code before}, and gives the value that it returns. */
    long update(
            Invocation invocation,
            Memory memory,
            int address,
            AtomicUpdate update,
            long before,
            long operand,
            long replacement) {
        if (update.dependsOnPlace()) {
            requireWritten(invocation, memory, address);
        }
        if (races != null
                && shadow != null
                && (races.staleReads() != null || !races.order().isIdle(invocation.clocks, shadow, update.fence()))) {
            return synchronise(invocation, memory, address, update, before, operand, replacement);
        }
        record(invocation, memory, address, update.width().bytes(), kindOf(update, before, operand));
        return before;
    }

    private AccessKind kindOf(AtomicUpdate update, long before, long operand) {
        boolean writes = update.writes(before, operand)
                || (races != null && races.isLiteral() && update.modifies(before, operand));
        return writes ? AccessKind.ATOMIC_WRITE : AccessKind.ATOMIC_READ;
    }

    private long synchronise(
            Invocation invocation,
            Memory memory,
            int address,
            AtomicUpdate update,
            long before,
            long operand,
            long replacement) {
        HappensBefore order = Objects.requireNonNull(races).order();
        ShadowMemory cells = Objects.requireNonNull(shadow);
        InvocationClocks clocks = invocation.clocks;
        int cell = address >> cellShift;
        boolean modifies = update.modifies(before, operand);
        boolean changes = update.writes(before, operand);
        Fence fence = order.ofAtomic(modifies ? update.fence() : update.onFailure(), update.resultUsed());
        StaleReads staleReads = invocation.exclusive ? null : races.staleReads();
        StaleReads.Write older = null;
        if (staleReads != null && !changes) {
            // A write that changes nothing can take an earlier place, unless those after it would acquire from it.
            boolean offers = order.offers(clocks, update.fence());
            LongPredicate possible = value ->
                    !update.modifies(value, operand) || (!offers && update.apply(value, operand, replacement) == value);
            older = staleReads.read(clocks, cells, cell, possible);
        }
        if (update.op() != AtomicOp.STORE && (older == null || older.released())) {
            order.read(clocks, cells, cell, invocation.site(), fence);
        }
        record(invocation, memory, address, update.width().bytes(), kindOf(update, before, operand));
        int time = clocks.time();
        boolean afresh = modifies && older == null && order.write(clocks, cells, cell, invocation.site(), fence);
        if (staleReads != null && changes) {
            long after = update.width().read(memory.resource.bytes(), address);
            staleReads.wrote(clocks, time, cells, cell, before, after, afresh);
        } else if (older != null) {
            // A loop that waits for the newer value has not come to a standstill.
            invocation.machine.version++;
            return older.value();
        }
        return before;
    }

    private void requireWritten(Invocation invocation, Memory memory, int address) {
        if (reportsUnwritten && lastWriter(address) < 0) {
            invocation.machine.reporter.unwritten(invocation, memory, address);
        }
    }
}
