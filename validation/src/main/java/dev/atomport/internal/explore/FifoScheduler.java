package dev.atomport.internal.explore;

import org.jspecify.annotations.Nullable;

/** First come, first served, each for as long as it can go on. */
public final class FifoScheduler<T> implements Scheduler<T> {
    /** The queue lies from {@link #head} up to {@link #tail}. Unlike a deque's, this array takes a group in one copy. */
    private Object[] queue = {};

    private int head;
    private int tail;

    @Override
    public void add(T invocation) {
        makeRoom(1);
        queue[tail++] = invocation;
    }

    @Override
    public void addAll(T[] invocations) {
        makeRoom(invocations.length);
        System.arraycopy(invocations, 0, queue, tail, invocations.length);
        tail += invocations.length;
    }

    private void makeRoom(int more) {
        if (tail + more > queue.length) {
            int length = tail - head;
            Object[] moved = 2 * (length + more) > queue.length ? new Object[4 * (length + more)] : queue;
            System.arraycopy(queue, head, moved, 0, length);
            queue = moved;
            head = 0;
            tail = length;
        }
    }

    @Override
    @SuppressWarnings("unchecked") // only a T is ever put in
    public @Nullable T next() {
        return head == tail ? null : (T) queue[head++];
    }

    @Override
    public long quantum() {
        return UNLIMITED;
    }
}
