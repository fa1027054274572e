package dev.atomport.internal.explore;

import java.util.ArrayDeque;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** One subgroup at a time, whose lanes make one access each in turn. */
public final class LockstepScheduler<T> implements Scheduler<T> {
    private final ToLongFunction<T> subgroupOf;
    private final ArrayDeque<T> current = new ArrayDeque<>();
    private final ArrayDeque<T> others = new ArrayDeque<>();
    private long subgroup = -1;

    public LockstepScheduler(ToLongFunction<T> subgroupOf) {
        this.subgroupOf = subgroupOf;
    }

    @Override
    public void add(T invocation) {
        (subgroupOf.applyAsLong(invocation) == subgroup ? current : others).addLast(invocation);
    }

    @Override
    public void yielded(T invocation) {
        current.addLast(invocation);
        others.addAll(current);
        current.clear();
        subgroup = -1;
    }

    @Override
    public @Nullable T next() {
        if (current.isEmpty() && !others.isEmpty()) {
            subgroup = subgroupOf.applyAsLong(others.getFirst());
            while (!others.isEmpty() && subgroupOf.applyAsLong(others.getFirst()) == subgroup) {
                current.addLast(others.removeFirst());
            }
        }
        return current.pollFirst();
    }

    @Override
    public long quantum() {
        return 1;
    }
}
