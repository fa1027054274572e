package dev.atomport.internal.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Any invocation, for one access. */
public final class RandomScheduler<T> implements Scheduler<T> {
    private final List<T> ready = new ArrayList<>();
    private final SplittableRandom random;

    public RandomScheduler(long seed) {
        random = new SplittableRandom(seed);
    }

    @Override
    public void add(T invocation) {
        ready.add(invocation);
    }

    @Override
    public @Nullable T next() {
        if (ready.isEmpty()) {
            return null;
        }
        Collections.swap(ready, random.nextInt(ready.size()), ready.size() - 1);
        return ready.remove(ready.size() - 1);
    }

    @Override
    public long quantum() {
        return 1;
    }
}
