package dev.atomport.internal.search.concolic;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import dev.atomport.internal.search.concolic.Formula.Wish;
import dev.atomport.internal.search.concolic.Recording.Occurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.LongToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes inputs that keep an invocation of a recorded run on its path, and change one thing at the end of it. Each is null if none was found. */
public final class Steering {
    private static final int MOST_CONDITIONS = 1024;

    private static final int LAST_BRANCHES = 16;
    private static final int FEW_PASSES = 4;

    /** In steps of the emulator. */
    private static final int COST_OF_A_TERM = 30;

    private static final int COST_OF_EVALUATING = 2;

    private final Recorder recorder = new Recorder();
    private final WorkloadRunner runner;
    private final SplitMix random;
    private @Nullable Recording recording;
    private long work;

    public Steering(Program program, SplitMix random) {
        this.random = random;
        runner = new WorkloadRunner(program.watchedBy(recorder), WorkloadRunner.ParameterMapping.DIRECT);
    }

    /** In steps of the emulator, apart from those of the runs themselves. */
    public long work() {
        return work;
    }

    /**
     * Runs an input, which those made from now on are changes of.
     *
     * @param memoryOf gives the index of the input's memory that a handle names, or -1
     * @param running the invocations to run, by their indices in a group
     * @param followed those of them to record
     * @param suspects the instructions whose values the port may compute otherwise, as a set of identities
     * @return the steps that it took
     */
    public long record(
            Workload input,
            long stepBudget,
            LongToIntFunction memoryOf,
            IntPredicate running,
            IntPredicate followed,
            Set<Instruction> suspects) {
        Recording made = new Recording(new EditedInput(input, memoryOf), suspects);
        recorder.begin(made, running, followed);
        long before = recorder.steps();
        runner.run(input, dispatch -> dispatch.withStepBudget(stepBudget));
        recording = made;
        work += (long) COST_OF_A_TERM * made.terms;
        return recorder.steps() - before;
    }

    private Recording recording() {
        return Objects.requireNonNull(recording);
    }

    /**
     * An input on which an instruction goes another way. That is the value of a condition, the place of a label, one of {@link
     * Comparisons}, or for an assignment of a float, to be of moderate size.
     */
    public @Nullable Workload leading(Instruction instruction, int way) {
        List<Occurrence> all = recording().occurrences.getOrDefault(instruction, List.of());
        List<Occurrence> late = all.stream().filter(Occurrence::afterSuspect).toList();
        if (all.isEmpty()) {
            return null;
        }
        List<Occurrence> fitting = late.isEmpty() || random.below(4) == 0 ? all : late;
        Occurrence chosen = random.below(2) == 0 ? random.among(fitting) : firstLike(random.among(fitting), fitting);
        return search(going(chosen, way), conditions(chosen.path(), random.below(2) == 0));
    }

    /** The times of the same instruction in the same invocation. */
    @SuppressWarnings("ReferenceEquality") // equal instructions stand in other places
    private static Stream<Occurrence> like(Occurrence wanted, List<Occurrence> all) {
        return all.stream()
                .filter(each -> each.invocation() == wanted.invocation() && each.instruction() == wanted.instruction());
    }

    /** Later times may only repeat what the first decided. */
    private static Occurrence firstLike(Occurrence wanted, List<Occurrence> all) {
        return like(wanted, all).findFirst().orElse(wanted);
    }

    /** One on which some branch after a suspect value goes the other way, whether or not that is new for the branch. */
    public @Nullable Workload turning() {
        List<Occurrence> late =
                recording().branches.stream().filter(Occurrence::afterSuspect).toList();
        return late.isEmpty() ? null : turn(random.among(late), random.below(4) == 0);
    }

    /** For a run that did not finish: one on which a branch that it came to last goes the other way at once, in all invocations. */
    public @Nullable Workload releasing() {
        List<Occurrence> all = recording().branches;
        return all.isEmpty()
                ? null
                : turn(
                        firstLike(all.get(all.size() - 1 - random.below(Math.min(all.size(), LAST_BRANCHES))), all),
                        true);
    }

    /** One on which a loop that ran long ends after a pass or a few, in all invocations. */
    public @Nullable Workload shortening() {
        List<Occurrence> all = recording().branches;
        List<Occurrence> passes =
                all.isEmpty() ? all : like(random.among(all), all).toList();
        return passes.size() > FEW_PASSES ? turn(passes.get(1 + random.below(FEW_PASSES - 1)), true) : null;
    }

    private @Nullable Workload turn(Occurrence branch, boolean everywhere) {
        Term condition = branch.operands().get(0);
        return search(List.of(new Wish(condition, condition.value ^ 1)), conditions(branch.path(), true), everywhere);
    }

    private static List<Wish> going(Occurrence occurrence, int way) {
        List<Term> operands = occurrence.operands();
        if (occurrence.instruction() instanceof Instruction.If) {
            return List.of(new Wish(operands.get(0), way));
        } else if (occurrence.instruction() instanceof Instruction.Switch) {
            return List.of(new Wish(operands.get(0), operands.get(1 + way).value));
        }
        return occurrence.instruction() instanceof Instruction.Compute compute
                ? List.of(Comparisons.going(compute.op(), way, operands.get(0), operands.get(1)))
                : Shadow.lively(operands.get(0));
    }

    /** One on which some invocations stay within bounds and defined, and find floats in the bits that they take for floats. */
    public @Nullable Workload mending() {
        List<@Nullable Condition> paths = recording().paths;
        if (paths.isEmpty()) {
            return null;
        }
        List<Wish> wishes = conditions(paths.get(random.below(paths.size())), true);
        if (random.below(2) == 0) {
            paths.stream()
                    .flatMap(path -> conditions(path, true).stream().filter(wish -> !wish.holds()))
                    .limit(MOST_CONDITIONS)
                    .forEach(wishes::add);
        }
        return search(List.of(), wishes);
    }

    /** One on which a suspect value gets through to a store, or turns a branch. */
    public @Nullable Workload exposing() {
        List<Occurrence> uses = recording().suspectUses;
        if (uses.isEmpty()) {
            return null;
        }
        Occurrence use = random.among(uses);
        Term end = use.operands().get(0);
        List<Wish> wishes = Sensitization.of(end, random);
        wishes.addAll(conditions(use.path(), true));
        boolean turns = use.instruction() instanceof Instruction.If && end.free;
        return search(turns ? List.of(new Wish(end, end.value ^ 1)) : List.of(), wishes);
    }

    /** The latest first. */
    private static List<Wish> conditions(@Nullable Condition path, boolean evenUnmet) {
        List<Wish> wishes = new ArrayList<>();
        for (Condition each = path; each != null && wishes.size() < MOST_CONDITIONS; each = each.earlier()) {
            if (evenUnmet || each.wish().holds()) {
                wishes.add(each.wish());
            }
        }
        return wishes;
    }

    private @Nullable Workload search(List<Wish> required, List<Wish> preferred) {
        return search(required, preferred, random.below(4) == 0);
    }

    /** What is required is first tried alone, which fails sooner. */
    private @Nullable Workload search(List<Wish> required, List<Wish> preferred, boolean everywhere) {
        recording().input.editEveryElement(everywhere);
        boolean isMet = required.stream().allMatch(Wish::holds);
        return isMet || run(required, List.of()) != null ? run(required, preferred) : null;
    }

    private @Nullable Workload run(List<Wish> required, List<Wish> preferred) {
        LocalSearch search = new LocalSearch(recording().input, required, preferred, random);
        Workload found = search.run();
        work += COST_OF_EVALUATING * search.work();
        return found;
    }
}
