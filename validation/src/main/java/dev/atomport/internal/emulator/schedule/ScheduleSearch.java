package dev.atomport.internal.emulator.schedule;

import dev.atomport.internal.emulator.host.Exploration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists every schedule of a dispatch once, by how often it interrupts an invocation that could go on: first never, then
 * once, and so on. Each run differs from an earlier one in a single choice, after which it takes the first option.
 */
public final class ScheduleSearch<T> {
    /** The runs that a search may make. */
    public static final int MOST_RUNS = 100_000;

    private ArrayDeque<Branches> now = new ArrayDeque<>();
    private ArrayDeque<Branches> later = new ArrayDeque<>();
    private @Nullable ReplayScheduler<T> last;
    private boolean started;
    private boolean truncated;
    private int preemptions;

    /** The untried options of one run: those that interrupt, or those that do not. */
    private static final class Branches {
        private final List<Integer> script;
        /** For each choice after the script, its options; 1 where it is of the other sort. */
        private final char[] options;

        private int position;
        private int option = 1;

        Branches(ReplayScheduler<?> run, boolean preempting) {
            script = run.script();
            options = new char[Math.max(0, run.choices().size() - script.size())];
            for (int i = 0; i < options.length; i++) {
                ReplayScheduler.Choice choice = run.choices().get(script.size() + i);
                options[i] =
                        (char) (choice.preempts() == preempting ? Math.min(Character.MAX_VALUE, choice.options()) : 1);
            }
        }

        boolean isSpent() {
            while (position < options.length && option >= options[position]) {
                position++;
                option = 1;
            }
            return position == options.length;
        }

        List<Integer> nextScript() {
            List<Integer> longer = new ArrayList<>(script);
            longer.addAll(Collections.nCopies(position, 0));
            longer.add(option++);
            return longer;
        }
    }

    /** Whether a schedule is left. The run last handed out must be over. */
    public boolean hasNext() {
        if (last != null) {
            truncated |= last.overflowed();
            keep(now, new Branches(last, false));
            keep(later, new Branches(last, true));
            last = null;
        }
        if (started && now.isEmpty() && !later.isEmpty()) {
            now = later;
            later = new ArrayDeque<>();
            preemptions++;
        }
        return !started || !now.isEmpty();
    }

    private static void keep(ArrayDeque<Branches> queue, Branches branches) {
        if (!branches.isSpent()) {
            queue.addLast(branches);
        }
    }

    /** The scheduler of the next run, if {@link #hasNext} says that there is one. */
    public ReplayScheduler<T> next() {
        List<Integer> script = List.of();
        if (started) {
            Branches branches = now.removeFirst();
            script = branches.nextScript();
            keep(now, branches);
        }
        started = true;
        last = new ReplayScheduler<>(script);
        return last;
    }

    /** What the runs so far have covered. */
    public Exploration coverage(int runs) {
        boolean more = hasNext();
        return new Exploration(runs, truncated ? -1 : more ? preemptions - 1 : preemptions, !more && !truncated);
    }
}
