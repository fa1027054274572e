package dev.atomport.internal.search;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.search.concolic.Steering;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes a new input of one that was run, by working back from a value that the source should come to. */
final class SteeredInputs {
    /** The sites that the recorded invocations may pass together. */
    private static final long MOST_PASSES = 16_000;

    private static final long MOST_PASSES_OF_ALL = 500_000;

    /** Of each site by each invocation, on average. */
    private static final int MANY_PASSES = 8;

    private static final int ATTEMPTS = 3;

    private final Program program;
    private final Target target;
    private final SplitMix random;
    private final Steering steering;
    private @Nullable Trial recordedWhole;
    private long work;

    SteeredInputs(Program program, Target target, SplitMix random) {
        this.program = program;
        this.target = target;
        this.random = random;
        steering = new Steering(program, random);
    }

    long work() {
        return work + steering.work();
    }

    /**
     * One that reaches a goal. Without a goal, one on which a difference at the target gets further, or fewer things go wrong.
     *
     * @param focus the index of the invocation that matters most
     * @return null if none was found
     */
    @Nullable
    Workload from(Trial parent, Frontier.@Nullable Goal goal, int focus, Sample sample, long stepBudget) {
        record(parent, focus, sample, stepBudget);
        Workload shorter = shorter(parent);
        if (shorter != null) {
            return shorter;
        } else if (parent.steps() == 0 && random.below(goal == null ? 1 : 2) == 0) {
            return attempt(steering::releasing);
        } else if (goal != null) {
            Workload found = attempt(() -> steering.leading(goal.site.instruction, goal.way % goal.site.ways));
            goal.tries += found == null ? ATTEMPTS : 0;
            return found;
        }
        Workload found =
                switch (random.below(8)) {
                    case 0 -> null;
                    case 1, 2, 3 -> attempt(steering::turning);
                    default -> attempt(steering::exposing);
                };
        return found == null ? attempt(steering::mending) : found;
    }

    /** One on which fewer things go wrong in any invocation; null if none was found. */
    @Nullable
    Workload mended(Trial parent, int focus, long stepBudget) {
        record(parent, focus, Sample.ALL, stepBudget);
        Workload shorter = shorter(parent);
        return shorter == null ? attempt(steering::mending) : shorter;
    }

    /** Long loops use up the work, and seldom show more than short ones. */
    private @Nullable Workload shorter(Trial parent) {
        return parent.cost() > (long) MANY_PASSES * parent.breadth() * parent.invocations() && random.below(3) == 0
                ? attempt(steering::shortening)
                : null;
    }

    private static @Nullable Workload attempt(Supplier<@Nullable Workload> search) {
        Workload found = null;
        for (int i = 0; i < ATTEMPTS && found == null; i++) {
            found = search.get();
        }
        return found;
    }

    /**
     * Of a long run, only every so many invocations are followed, among them the one that is given. Where values pass through
     * shared memory, that would lose them, so most such recordings are whole.
     */
    @SuppressWarnings("ReferenceEquality") // comparing all of two trials would take long
    private void record(Trial trial, int focus, Sample sample, long stepBudget) {
        if (trial == recordedWhole) {
            return;
        }
        boolean whole = sample.isAll()
                && !program.ir().shared().isEmpty()
                && trial.cost() < MOST_PASSES_OF_ALL
                && random.below(3) > 0;
        recordedWhole = whole ? trial : null;
        Set<Instruction> suspects = Collections.newSetFromMap(new IdentityHashMap<>());
        trial.infected().forEach(site -> suspects.add(site.instruction));
        if (suspects.isEmpty() || random.below(2) == 0) {
            suspects.addAll(target.instructions());
        }
        long stride = sample.isAll() && !whole ? 1 + trial.cost() / MOST_PASSES : 1;
        long passed = steering.record(
                trial.workload(),
                stepBudget,
                handle -> Mutation.memoryOf(program, trial.workload().memories(), handle),
                sample,
                index -> (index - focus) % stride == 0,
                suspects);
        work += trial.workload().bytes() / Long.BYTES + passed;
    }
}
