package dev.atomport.internal.emulator.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link ScheduleSearch}: it makes given choices, then always the first, and notes what it could have
 * chosen. Choices are made only among invocations that stand before an access, with the one that ran last first.
 */
public final class ReplayScheduler<T> implements Scheduler<T> {
    /** The choices of a run that a search can vary. */
    public static final int MOST_CHOICES = 1024;

    private final List<Integer> script;
    private final List<Choice> choices = new ArrayList<>();
    private final ArrayDeque<T> arriving = new ArrayDeque<>();
    private final List<T> standing = new ArrayList<>();
    private boolean chosen;
    private boolean canContinue;
    private boolean overflowed;

    /** A choice among so many invocations, where taking any but the first interrupts it if it {@code preempts}. */
    record Choice(int options, boolean preempts) {}

    ReplayScheduler(List<Integer> script) {
        this.script = script;
    }

    List<Integer> script() {
        return script;
    }

    List<Choice> choices() {
        return choices;
    }

    boolean overflowed() {
        return overflowed;
    }

    @Override
    public void add(T invocation) {
        arriving.addLast(invocation);
    }

    @Override
    public void paused(T invocation) {
        canContinue |= chosen;
        standing.add(chosen ? 0 : standing.size(), invocation);
    }

    @Override
    public @Nullable T next() {
        chosen = arriving.isEmpty() && !standing.isEmpty();
        if (!chosen) {
            return arriving.pollFirst();
        }
        int taken = 0;
        if (standing.size() > 1 && choices.size() == MOST_CHOICES) {
            overflowed = true;
        } else if (standing.size() > 1) {
            taken = choices.size() < script.size() ? script.get(choices.size()) : 0;
            choices.add(new Choice(standing.size(), canContinue));
        }
        canContinue = false;
        return standing.remove(taken);
    }

    @Override
    public long quantum() {
        return chosen ? 1 : 0;
    }
}
