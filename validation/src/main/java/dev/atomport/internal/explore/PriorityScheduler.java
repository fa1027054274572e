package dev.atomport.internal.explore;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The invocation of highest priority runs, until at a random access it drops below all others. Unlike a uniform choice,
 * this lets one invocation fall far behind the rest, halfway through what it was doing.
 */
public final class PriorityScheduler<T> implements Scheduler<T> {
    private static final int LONGEST_RUN_BITS = 6;

    private final PriorityQueue<Ranked<T>> ready = new PriorityQueue<>(Comparator.comparingLong(Ranked::rank));
    private final SplittableRandom random;
    private final int longestRun;
    private long lowest = Integer.MAX_VALUE;

    private record Ranked<T>(T invocation, long rank) {}

    public PriorityScheduler(long seed) {
        random = new SplittableRandom(seed);
        longestRun = 2 << random.nextInt(LONGEST_RUN_BITS);
    }

    @Override
    public void add(T invocation) {
        ready.add(new Ranked<>(invocation, random.nextInt(Integer.MAX_VALUE)));
    }

    @Override
    public void paused(T invocation) {
        ready.add(new Ranked<>(invocation, lowest++));
    }

    @Override
    public void yielded(T invocation) {
        paused(invocation);
    }

    @Override
    public @Nullable T next() {
        Ranked<T> first = ready.poll();
        return first == null ? null : first.invocation();
    }

    @Override
    public long quantum() {
        return 1L + random.nextInt(longestRun);
    }
}
