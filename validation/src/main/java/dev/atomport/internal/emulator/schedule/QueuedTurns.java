package dev.atomport.internal.emulator.schedule;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** First come, first served, each for as long as it can go on. */
public final class QueuedTurns<T> implements Turns<T> {
    private final ArrayDeque<T> queue = new ArrayDeque<>();

    @Override
    public void add(T invocation) {
        queue.addLast(invocation);
    }

    @Override
    public @Nullable T next() {
        return queue.pollFirst();
    }

    @Override
    public long allowance() {
        return Long.MAX_VALUE;
    }
}
