package dev.atomport.internal.explore;

import dev.atomport.internal.memory.Clocks;
import dev.atomport.internal.memory.Clocks.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link ScheduleSearch}. It repeats the choices that it is given and then lets the invocations take turns. Where
 * an atomic conflicts with an earlier one that nothing else puts before it, it asks for a run that has them the other way round.
 */
public final class SearchRun<T> implements Scheduler<T> {
    /** The atomics of a run whose order a search can vary. */
    private static final int MOST_CHOICES = 4096;

    private static final int KEY_BITS = 28;

    private final List<Choice> choices;
    private final ToIntFunction<T> numberOf;
    private final Clocks clocks = new Clocks(KEY_BITS);
    private final ArrayDeque<T> arriving = new ArrayDeque<>();
    private final Map<Integer, T> standing = new LinkedHashMap<>();
    private final Map<Integer, Past> pasts = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private final Map<Long, List<Step>> byPlace = new HashMap<>();

    /** Those that one barrier or subgroup operation has just let go. */
    private final List<Integer> meeting = new ArrayList<>();

    private boolean chosen;
    private boolean varies = true;
    private boolean overflowed;
    private int made;

    /** The steps that must come before some point, as a clock of their numbers plus one, and the last of them. */
    private record Past(@Nullable Clock clock, int last) {
        static final Past NONE = new Past(null, -1);
    }

    /** An atomic, with the last step that must come before it. */
    private record Step(
            int number,
            int invocation,
            Footprint footprint,
            int after,
            @Nullable Clock clock) {}

    SearchRun(List<Choice> choices, ToIntFunction<T> numberOf) {
        this.choices = choices;
        this.numberOf = numberOf;
    }

    boolean overflowed() {
        return overflowed;
    }

    @Override
    public void add(T invocation) {
        arriving.addLast(invocation);
        if (varies && !steps.isEmpty()) {
            meeting.add(numberOf.applyAsInt(invocation));
        }
    }

    @Override
    public void woken(T invocation) {
        arriving.addLast(invocation);
    }

    /** It takes its turn among those that stand, or a loop that waits for one of them would go on for ever. */
    @Override
    public void yielded(T invocation) {
        paused(invocation);
    }

    @Override
    public void paused(T invocation) {
        standing.put(numberOf.applyAsInt(invocation), invocation);
    }

    @Override
    public @Nullable T next() {
        meet();
        chosen = arriving.isEmpty() && !standing.isEmpty();
        return chosen ? standing.remove(choose()) : arriving.pollFirst();
    }

    @Override
    public long quantum() {
        return chosen ? 1 : 0;
    }

    private void meet() {
        Past common = Past.NONE;
        for (int invocation : meeting) {
            Past own = pasts.getOrDefault(invocation, Past.NONE);
            common = new Past(clocks.join(common.clock(), own.clock()), Math.max(common.last(), own.last()));
        }
        for (int invocation : meeting) {
            pasts.put(invocation, common);
        }
        meeting.clear();
    }

    private int choose() {
        if (varies && made < choices.size()) {
            return choices.get(made++).taken;
        }
        overflowed |= varies && made == MOST_CHOICES;
        if (varies && !overflowed) {
            Map<Integer, Footprint> asleep =
                    made == 0 ? new HashMap<>() : choices.get(made - 1).stillAsleep();
            for (int invocation : standing.keySet()) {
                if (!asleep.containsKey(invocation)) {
                    BitSet all = new BitSet();
                    standing.keySet().forEach(all::set);
                    choices.add(new Choice(all, asleep, invocation));
                    made++;
                    return invocation;
                }
            }
        }
        // All that can follow has been covered, or is too much.
        varies = false;
        return standing.keySet().iterator().next();
    }

    /** The invocation that is running has made an atomic access. */
    public void accessed(Footprint footprint) {
        if (!varies || !chosen) {
            return;
        }
        Choice choice = choices.get(made - 1);
        choice.footprint = footprint;
        Past past = pasts.getOrDefault(choice.taken, Past.NONE);
        Clock clock = past.clock();
        List<Step> here = byPlace.computeIfAbsent(footprint.place(), unused -> new ArrayList<>());
        List<Step> rivals = new ArrayList<>();
        for (int i = here.size() - 1; i >= 0; i--) {
            Step earlier = here.get(i);
            if (earlier.footprint().conflictsWith(footprint)
                    && clocks.time(clock, earlier.invocation()) <= earlier.number()) {
                rivals.add(earlier);
                clock = clocks.join(clock, earlier.clock());
            }
            if (earlier.footprint().effect() == Footprint.WRITE) {
                break;
            }
        }
        int after = rivals.isEmpty()
                ? past.last()
                : Math.max(past.last(), rivals.get(0).number());
        for (int i = 0; i < rivals.size(); i++) {
            reverse(
                    rivals.get(i),
                    choice.taken,
                    i == 0 && past.last() < rivals.get(i).number());
        }
        Step step = new Step(made - 1, choice.taken, footprint, after, clocks.with(clock, choice.taken, made));
        steps.add(step);
        here.add(step);
        pasts.put(choice.taken, new Past(step.clock(), step.number()));
    }

    /**
     * Sees to it that some run goes on, from before a rival, with a step that leads to the current one.
     *
     * @param direct whether the current step itself could have been made there
     */
    private void reverse(Step rival, int invocation, boolean direct) {
        Choice choice = choices.get(rival.number());
        BitSet first = new BitSet();
        first.set(invocation, direct);
        for (int i = steps.size() - 1; i >= 0 && steps.get(i).number() > rival.number(); i--) {
            if (steps.get(i).after() < rival.number()) {
                first.set(steps.get(i).invocation());
            }
        }
        first.and(choice.standing);
        if (first.isEmpty()) {
            choice.wanted.or(choice.standing);
        } else if (!first.intersects(choice.wanted)) {
            choice.wanted.set(first.get(invocation) ? invocation : first.nextSetBit(0));
        }
    }
}
