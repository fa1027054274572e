package dev.atomport.internal.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Lists the schedules of a dispatch with dynamic partial-order reduction: by source sets and sleep sets, after Abdulla, Aronis,
 * Jonsson and Sagonas. Only atomics are interleaved, since without a race nothing else can tell two schedules apart, and a race
 * shows in any schedule that has the same order of atomics. Atomics on different places, or that commute, are tried in one order.
 */
public final class ScheduleSearch<T> {
    /** The runs that a search may make. */
    public static final int MOST_RUNS = 100_000;

    private final List<Choice> choices = new ArrayList<>();
    private final ToIntFunction<T> numberOf;
    private @Nullable SearchRun<T> last;
    private boolean more = true;
    private boolean truncated;

    /** Invocations must have the same numbers in every run. */
    public ScheduleSearch(ToIntFunction<T> numberOf) {
        this.numberOf = numberOf;
    }

    /** Whether a schedule is left; none is after a run with too many atomics to vary. The run last handed out must be over. */
    public boolean hasNext() {
        if (last != null) {
            truncated |= last.overflowed();
            last = null;
            while (!choices.isEmpty() && !choices.get(choices.size() - 1).takeAnother()) {
                choices.remove(choices.size() - 1);
            }
            more = !choices.isEmpty() && !truncated;
        }
        return more;
    }

    /** The scheduler of the next run, if {@link #hasNext} says that there is one. */
    public SearchRun<T> next() {
        last = new SearchRun<>(choices, numberOf);
        return last;
    }

    /** Whether the runs so far stand for every schedule. */
    public boolean isComplete() {
        return !hasNext() && !truncated;
    }
}
