package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.explore.Footprint;
import dev.atomport.internal.explore.SearchRun;
import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.memory.Scopes;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.builtins.AtomicOp;
import org.jspecify.annotations.Nullable;

/** Tells a run of an exhaustive search what each atomic did, and passes everything on to any other watcher. */
final class Footprints implements Watcher {
    private final SearchRun<Invocation> run;
    private final Watcher next;

    Footprints(SearchRun<Invocation> run, @Nullable Watcher next) {
        this.run = run;
        this.next = next == null ? new Watcher() {} : next;
    }

    @Override
    public void accessed(
            Invocation invocation, Memory memory, int address, AccessKind kind, ScalarKind scalar, long value) {
        next.accessed(invocation, memory, address, kind, scalar, value);
    }

    @Override
    public void updated(
            Invocation invocation,
            Memory memory,
            int address,
            AtomicUpdate update,
            long operand,
            long before,
            long read) {
        // One that may carry a release matters to those that follow it, whatever it does to the value.
        boolean releases =
                update.fence().releases() || (invocation.released != Scopes.INVOCATION && update.op() != AtomicOp.LOAD);
        int written = update.effect();
        int effect = releases
                ? Footprint.WRITE
                : written != Footprint.WRITE || update.writes(before, operand) ? written : Footprint.READ;
        int word = address / invocation.machine.code.memoryUse().widestAtomic();
        run.accessed(new Footprint(memory.serial(invocation), word, effect));
        next.updated(invocation, memory, address, update, operand, before, read);
    }

    @Override
    public void fenced(Invocation invocation, boolean waits) {
        next.fenced(invocation, waits);
    }
}
