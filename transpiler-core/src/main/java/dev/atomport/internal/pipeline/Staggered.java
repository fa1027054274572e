package dev.atomport.internal.pipeline;

import dev.atomport.AtomportException;
import dev.atomport.Fault;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Takes steps side by side, each of which profits from earlier ones. A step begins once those more than a fixed distance
 * before it have been concluded, and knows of no others. So nothing depends on the threads, and yet none waits for a whole
 * group to end.
 */
public final class Staggered {
    /** Bounds how many shaders port a header whole side by side, and how many threads can work at once. */
    private static final int LONGEST = 32;

    private Staggered() {}

    /**
     * {@code begin} is called on this thread, and gives the work on an item. That is run by the workers, and gives in turn
     * what concludes it, again on this thread.
     */
    public static <T> void run(List<T> items, Function<T, Supplier<Runnable>> begin, Executor workers) {
        Deque<Future<Runnable>> pending = new ArrayDeque<>();
        int begun = 0;
        for (T item : scattered(items)) {
            int distance = distanceAt(begun++);
            while (pending.size() >= distance) {
                await(pending.remove()).run();
            }
            pending.add(start(begin.apply(item), workers));
        }
        pending.forEach(step -> await(step).run());
    }

    /** Early steps find out the most. */
    private static int distanceAt(int step) {
        return Math.max(3, Math.min(LONGEST, (step + 1) / 4));
    }

    /** Neighbours tend to have the same headers. Reversing the bits of their positions sets them far apart. */
    private static <T> List<T> scattered(List<T> items) {
        List<T> order = new ArrayList<>(items.size());
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(items.size());
        for (int i = 0; i < 1 << bits; i++) {
            int position = Integer.reverse(i) >>> (Integer.SIZE - bits);
            if (position < items.size()) {
                order.add(items.get(position));
            }
        }
        return order;
    }

    static <T> Future<T> start(Supplier<T> work, Executor workers) {
        FutureTask<T> task = new FutureTask<>(work::get);
        workers.execute(task);
        return task;
    }

    static <T> T await(Future<T> step) {
        try {
            return step.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AtomportException(Fault.SURROUNDINGS, "interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            } else if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw AtomportException.of(e);
        }
    }
}
