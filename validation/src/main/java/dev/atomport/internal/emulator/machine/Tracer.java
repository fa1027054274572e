package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.Event;
import dev.atomport.internal.emulator.host.EventObserver;
import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.ScalarKind;
import org.jspecify.annotations.Nullable;

/** Words what a run does as {@link Event}s, for an observer. */
final class Tracer implements Watcher {
    private final EventObserver observer;

    Tracer(EventObserver observer) {
        this.observer = observer;
    }

    @Override
    public void accessed(
            Invocation invocation, Memory memory, int address, AccessKind kind, ScalarKind scalar, long value) {
        if (observer.wants(invocation.number(), memory.slot)) {
            String place = invocation.machine.reporter.name(memory, address);
            tell(invocation, new Event.Transfer(kind, place, scalar, value, value, Event.Timing.IN_ORDER), false);
        }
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
        if (observer.wants(invocation.number(), memory.slot)) {
            AccessKind kind = update.writes(before, operand) ? AccessKind.ATOMIC_WRITE : AccessKind.ATOMIC_READ;
            String place = invocation.machine.reporter.name(memory, address);
            Event.Timing timing = invocation.isLate()
                    ? Event.Timing.LATE
                    : read != before ? Event.Timing.STALE : Event.Timing.IN_ORDER;
            long written = update.width().read(memory.resource.bytes(), address);
            tell(invocation, new Event.Transfer(kind, place, update.width().kind(), read, written, timing), false);
        }
    }

    @Override
    public void fenced(Invocation invocation, boolean waits) {
        if (observer.wants(invocation.number(), null)) {
            tell(invocation, null, waits);
        }
    }

    private void tell(Invocation invocation, Event.@Nullable Transfer transfer, boolean waits) {
        Origin origin = invocation.machine.code.origins().get(invocation.site());
        observer.saw(new Event(invocation.number(), invocation.name(), invocation.site(), origin, transfer, waits));
    }
}
