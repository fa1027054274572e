package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.prove.graph.Unproved;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Ordering;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates fences, barriers and interlocks. Neighbours that wait at most once are one event. */
public final class Fences {
    private final Tracer tracer;
    private int count;

    Fences(Tracer tracer) {
        this.tracer = tracer;
    }

    /** A scope, as far as it matters for a kind of memory. */
    public static Ordering.Scope within(Ordering.Scope scope, Ordering.@Nullable Memory memory) {
        return memory == Ordering.Memory.SHARED && scope == Ordering.Scope.DEVICE ? Ordering.Scope.WORKGROUP : scope;
    }

    boolean perform(Instruction instruction) {
        if (instruction instanceof Instruction.Barrier barrier) {
            if (tracer.varyings.patch() != null && barrier.execution() != Ordering.Scope.INVOCATION) {
                throw new Unproved("a hull shader waits outside the top level of its entry point");
            }
            add(barrier.execution(), barrier.memory(), false, barrier.origin());
        } else if (instruction instanceof Instruction.Interlock interlock) {
            tracer.trace.synchronise(
                    tracer.event(Event.Kind.INTERLOCK, List.of(interlock.begins()), List.of(), interlock.origin()));
        } else {
            return false;
        }
        return true;
    }

    /** The release before an atomic, or the acquire after it. */
    void ofAtomic(Instruction.Atomic atomic, boolean before) {
        Ordering order = atomic.ordering();
        Ordering half = new Ordering(
                order.scope(),
                !before && order.acquires(),
                before && order.releases(),
                order.memory(),
                before && order.makesAvailable(),
                !before && order.makesVisible(),
                false,
                null);
        add(Ordering.Scope.INVOCATION, half, true, atomic.origin());
    }

    void add(Ordering.Scope execution, Ordering memory, boolean ofAtomic, Origin origin) {
        boolean orders = !memory.isRelaxed()
                && memory.scope() != Ordering.Scope.INVOCATION
                && !Collections.disjoint(memory.memory(), tracer.pair.memories());
        if (!orders && execution == Ordering.Scope.INVOCATION) {
            return;
        }
        Fence fence = new Fence(execution, memory, ofAtomic, count++, origin);
        Trace trace = tracer.trace;
        if (tracer.attempt.fencesAside()) {
            trace.fencesAside().add(new Trace.PlacedFence(trace.events().size(), tracer.guard, fence));
        } else if (tracer.side.isSource()
                || fence.waits()
                || !tracer.attempt.ignoredFences().contains(fence.number())) {
            Event event = trace.joinable(Event.Kind.BARRIER, tracer.guard);
            if (event == null || (fence.waits() && event.fences().stream().anyMatch(Fence::waits))) {
                event = tracer.event(Event.Kind.BARRIER, List.of(), List.of(), origin);
                trace.synchronise(event);
            }
            event.fences().add(fence);
        }
    }
}
