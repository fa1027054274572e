package dev.atomport.internal.search;

import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.SpecializedValues;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import dev.atomport.internal.job.inputs.InputGenerator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The search under one setting of the specialization constants. A difference must be reached, must change some value, and must get
 * from there to the results. Inputs are ranked by how far they got in that. They are changed so as to take the branches that those
 * of their rank have not, or to keep the source within bounds and defined.
 */
final class Campaign {
    /** A run's own count of steps includes the branches that it did not take, so its work is judged by the sites that it passed. */
    private static final int STEPS_PER_SITE = 10;

    /** Trials in a row that do nothing new, after which it ends. */
    private static final int PATIENCE = 2000;

    /** And those after which it also tries changes that seldom fit. */
    private static final int STALL = 500;

    private static final int FIRST_INPUTS = 16;

    /** Without an excuse of the source, after which no more are changed further. */
    private static final int FEW_MISMATCHES = 4;

    /** Of one invocation of the source, and at least of a group. Loops that data has led astray must not use up the work. */
    private static final long STEP_BUDGET = 200_000;

    private static final long GROUP_BUDGET = 2_000_000;
    private static final long LARGEST_BUDGET = 16_000_000;
    private static final int FEWEST_OVERRUNS = 4;
    private static final int PORT_ALLOWANCE = 8;

    /** For a sample of the invocations to stand for all: the least sites that a run passes and size of a group, and the most barriers. */
    private static final int LONG_RUN = 4000;

    private static final int LARGE_GROUP = 16;
    private static final int FEW_BARRIERS = 8;

    /** Most runs may take only so many times the steps of the one that they are made from. */
    private static final int USUAL_GROWTH = 3;

    /** How far a run got. */
    private enum Rank {
        UNFINISHED,
        ELSEWHERE,
        REACHED,
        /** Some value within the shaders is not the same, which it was on another input. */
        INFECTED,
        MISMATCHED
    }

    private final Sites sites = new Sites();
    private final Sites portSites = new Sites();
    private final WorkloadRunner source;
    private final WorkloadRunner port;
    private final @Nullable SpecializedValues constants;
    private final Target target;
    private final Target portTarget;
    private final Dependences dependences;
    private final Set<Site> onTheWay = new HashSet<>();
    private final InputGenerator generator;
    private final SteeredInputs steered;
    private final RandomChanges changes;
    private final @Nullable Extent groups;

    private final DifferenceSearch.Judge judge;
    private final SplitMix random;
    private final TreeMap<Rank, Frontier> frontiers = new TreeMap<>();
    private final Set<Site> everMatched = new HashSet<>();
    private final Set<Site> everInfected = new HashSet<>();
    private final Set<Target.Way> branches = new HashSet<>();

    /** Inputs that did something new, with the buffers lengthened that they went beyond; and those to be run whole. */
    private final Deque<Step> waiting = new ArrayDeque<>();

    private @Nullable Trial leastUndefined;
    private @Nullable Trial mostInfected;
    private List<Finding> excuses = List.of();
    private boolean reachedUnfinished;
    private int cleanMismatches;
    private int otherMismatches;
    private int strayMismatches;
    private int generated;
    private int trials;
    private int lastProgress;
    private long work;
    private long stepBudget;
    private int overruns;
    private long judgeWork;
    private long sampledWork;

    /** Whether whole runs are long, and their invocations seldom wait for each other. */
    private boolean samplingPays;

    /** An input, the trial that it was made from, and the invocations to run. */
    private record Step(Workload input, @Nullable Trial parent, Sample sample) {
        Step(Workload input, @Nullable Trial parent) {
            this(input, parent, Sample.ALL);
        }
    }

    Campaign(
            DifferenceSearch.Side sourceSide,
            DifferenceSearch.Side portSide,
            Map<Integer, Long> values,
            @Nullable Extent groups,
            long seed,
            DifferenceSearch.Judge judge,
            SplitMix random) {
        source = sourceSide.watched().apply(sites, values);
        port = portSide.watched().apply(portSites, values);
        constants = values.isEmpty() ? null : SpecializedValues.chosen(values, source.program());
        IrShader shader = source.program().ir();
        target = new Target(shader, sites, sourceSide.places());
        portTarget = new Target(port.program().ir(), portSites, portSide.places());
        dependences = new Dependences(shader, sites);
        target.ways()
                .forEach(way -> dependences.of(way.site()).sites().stream()
                        .limit(8)
                        .filter(site -> site.instruction instanceof Instruction.Compute)
                        .forEach(onTheWay::add));
        generator = new InputGenerator(source.program(), seed);
        steered = new SteeredInputs(source.program(), target, random);
        changes = new RandomChanges(
                source.program(),
                sites,
                dependences,
                target,
                () -> generated(random.below(4 * FIRST_INPUTS)),
                groups == null,
                random);
        long invocations = generator.defaultGroups().volume() * groupSize();
        stepBudget = Math.max(STEP_BUDGET, GROUP_BUDGET / invocations);
        this.groups = groups;
        this.judge = judge;
        this.random = random;
    }

    long work() {
        return work + judgeWork + steered.work();
    }

    boolean isStuck() {
        return trials >= lastProgress + PATIENCE;
    }

    /** Each rank is worth four times the work of the one below. */
    double workForPromise() {
        return Math.scalb(
                (double) work(),
                frontiers.isEmpty()
                        ? 0
                        : -2
                                * EnumSet.range(Rank.UNFINISHED, frontiers.lastKey())
                                        .size());
    }

    /** Runs both shaders on one more input, and says whether the judge has found them to differ. */
    boolean tryInput(int number) {
        trials++;
        Step step = !waiting.isEmpty()
                ? waiting.remove()
                : generated < FIRST_INPUTS && (frontiers.isEmpty() || work < DifferenceSearch.WORK / 8)
                        ? new Step(generated(generated++), null)
                        : random.below(16) == 0 ? new Step(generated(generated++), null) : mutated();
        Workload input = step.input().described("steered input " + number);
        long earlier = work;
        boolean promising = isPromising(new Step(input, step.parent(), step.sample()));
        sampledWork += step.sample().isAll() ? 0 : work - earlier;
        if (!promising) {
            return false;
        }
        return ask(judge::differs, input);
    }

    private boolean ask(Predicate<Workload> question, Workload input) {
        long before = judge.work();
        boolean answer = question.test(input.withConstants(constants).withStepBudget(2 * stepBudget));
        judgeWork += judge.work() - before;
        return answer;
    }

    private Workload generated(int index) {
        return generator.input(index, Objects.requireNonNullElse(groups, generator.defaultGroups()));
    }

    private Step mutated() {
        Trial undefined = leastUndefined;
        if (undefined != null && !excuses.isEmpty() && random.below(2) == 0) {
            Workload mended = maySteer() ? steered.mended(undefined, random.below(groupSize()), stepBudget) : null;
            return new Step(mended == null ? changes.repaired(undefined, random.among(excuses)) : mended, undefined);
        } else if (mostInfected != null && random.below(4) == 0) {
            return mutated(mostInfected, null);
        }
        Frontier frontier = frontier();
        Frontier.Goal goal = random.below(4) == 0 ? null : frontier.choose(random);
        List<Trial> corpus = new ArrayList<>(frontier.corpus());
        Collections.reverse(corpus);
        return mutated(
                goal == null ? cheaper(Numbers.early(corpus, random), random.among(corpus)) : goal.nearest, goal);
    }

    private Step mutated(Trial parent, Frontier.@Nullable Goal goal) {
        int focus = goal == null ? parent.witness() : goal.invocation;
        Sample sample = samplingPays ? new Sample(focus, groupSize()) : Sample.ALL;
        Workload input = goal == null || random.below(3) == 0 ? null : changes.dispatchFor(goal);
        Workload derived = input == null && maySteer() ? steered.from(parent, goal, focus, sample, stepBudget) : input;
        return new Step(
                derived == null ? changes.from(parent, goal, trials > lastProgress + STALL) : derived,
                parent,
                4 * sampledWork < 3 * work ? sample : Sample.ALL);
    }

    /** Working backwards may take as much as the runs do. Blind changes find what it does not follow. */
    private boolean maySteer() {
        return random.below(3) > 0 && steered.work() < work + DifferenceSearch.WORK / 16;
    }

    private int groupSize() {
        return source.program().groupSize().stream().reduce(1, (a, b) -> a * b);
    }

    /** One input with long loops must not use up the work of many. */
    private Trial cheaper(Trial wanted, Trial other) {
        return wanted.cost() > 4 * other.cost() && other.breadth() >= wanted.breadth() * 3 / 4 ? other : wanted;
    }

    private Frontier frontier() {
        Rank best = frontiers.lastKey();
        if (best == Rank.ELSEWHERE && reachedUnfinished && random.below(2) == 0) {
            return frontiers.firstEntry().getValue();
        } else if (random.below(3) > 0) {
            return frontiers.lastEntry().getValue();
        }
        return random.among(List.copyOf(frontiers
                .tailMap(best == Rank.UNFINISHED || random.below(4) == 0 ? Rank.UNFINISHED : Rank.ELSEWHERE)
                .values()));
    }

    private RunRecord run(WorkloadRunner runner, Sites watched, Step step, long budget) {
        Workload input = step.input();
        watched.reset(step.sample());
        RunRecord run = runner.run(input, dispatch -> dispatch.withStepBudget(budget));
        work += input.bytes() / Long.BYTES + STEPS_PER_SITE * (watched.all().size() + watched.passes());
        return run;
    }

    /** Now and then a run that passes the budget gets a larger one, which stays if it lets the run finish or come to more code. */
    private RunRecord runSource(Step input) {
        Trial parent = input.parent();
        if (parent != null && parent.steps() > 0 && random.below(8) > 0) {
            long whole = input.sample().isAll() && !parent.sample().isAll() ? groupSize() / 4 : 1;
            long usual = Math.max(STEP_BUDGET / 8, USUAL_GROWTH * whole * parent.steps());
            return run(source, sites, input, Math.min(stepBudget, usual));
        }
        RunRecord run = run(source, sites, input, stepBudget);
        long larger = PORT_ALLOWANCE * stepBudget;
        boolean isNeeded = frontiers.tailMap(Rank.REACHED).isEmpty() && larger <= LARGEST_BUDGET;
        if (isNeeded && overran(run) && Integer.bitCount(++overruns) == 1 && overruns >= FEWEST_OVERRUNS) {
            int breadth = sites.breadth();
            run = run(source, sites, input, larger);
            stepBudget = overran(run) && sites.breadth() == breadth ? stepBudget : larger;
        }
        return run;
    }

    private static boolean overran(RunRecord run) {
        return run.findings().stream().anyMatch(finding -> finding.kind() == Finding.Kind.LIMIT);
    }

    /** Runs both shaders on an input, learns from that, and says whether the judge should see it. */
    private boolean isPromising(Step step) {
        Trial parent = step.parent();
        RunRecord expected = runSource(step);
        if (expected.finished() && step.sample().isAll() && source.program().hasGroups()) {
            samplingPays |= sites.passes() > LONG_RUN && groupSize() >= LARGE_GROUP;
            samplingPays &= sites.barriers() <= FEW_BARRIERS;
        }
        boolean isNew = expected.finished() && tookNewBranch();
        reachedUnfinished |= !expected.finished() && target.wasReached();
        if (expected.finished() && (isNew || target.wasReached() || parent == null || random.below(4) == 0)) {
            return isPromising(step, expected, run(port, portSites, step, PORT_ALLOWANCE * stepBudget), isNew);
        }
        keep(trial(step, expected, List.of()), parent, expected.finished() ? Rank.ELSEWHERE : Rank.UNFINISHED);
        return false;
    }

    private boolean isPromising(Step step, RunRecord expected, RunRecord actual, boolean tookNewBranch) {
        List<Site> infected = infected();
        if (!actual.finished() || judge.mismatch(step.input(), expected, actual)) {
            return isPromisingMismatch(step, expected, actual, infected);
        }
        Rank rank = !target.wasReached()
                ? Rank.ELSEWHERE
                : !infected.isEmpty() ? Rank.INFECTED : portTarget.wasReached() ? Rank.REACHED : Rank.ELSEWHERE;
        boolean isFirst = !frontiers.containsKey(rank);
        keep(trial(step, expected, rank == Rank.ELSEWHERE ? List.of() : infected), step.parent(), rank);
        return isFirst || (tookNewBranch && judgeWork < work / 4 + DifferenceSearch.WORK / 64);
    }

    /** One that likely comes of the source's own faults must not draw the search away, and is seldom judged. */
    private boolean isPromisingMismatch(Step step, RunRecord expected, RunRecord actual, List<Site> infected) {
        boolean reached = target.wasReached();
        List<Finding> its = judge.excuses(expected);
        if (!step.sample().isAll()) {
            if (reached || isTurnOfStray()) {
                waiting.addFirst(new Step(step.input(), step.parent()));
            }
            keep(
                    trial(step, expected, reached ? infected : List.of()),
                    step.parent(),
                    reached ? Rank.INFECTED : Rank.ELSEWHERE);
            return false;
        } else if (!reached && !its.isEmpty()) {
            keep(trial(step, expected, List.of()), step.parent(), Rank.ELSEWHERE);
            return isTurnOfStray();
        } else if (its.isEmpty()
                && actual.finished()
                && !frontiers.isEmpty()
                && ask(whole -> judge.comesOfUnwritten(whole, expected, actual), step.input())) {
            // It is not kept, so that the target is still sought by other paths.
            return isTurnOfStray();
        }
        Trial trial = trial(step, expected, infected);
        if (its.isEmpty() && cleanMismatches >= FEW_MISMATCHES && frontiers.firstKey() != Rank.MISMATCHED) {
            // The judge has excused several, by rounding or by order. Changes of those would be excused too.
            frontiers.remove(Rank.MISMATCHED);
            mostInfected = null;
            return judgeWork < work + DifferenceSearch.WORK / 16;
        }
        keep(trial, step.parent(), Rank.MISMATCHED);
        return deservesOpinion(trial, its);
    }

    private boolean isTurnOfStray() {
        return Integer.bitCount(++strayMismatches) == 1;
    }

    private void keep(Trial trial, @Nullable Trial parent, Rank rank) {
        Frontier frontier = frontiers.computeIfAbsent(
                rank, unused -> new Frontier(target.ways()::contains, onTheWay::contains, dependences::isSteerable));
        boolean isNew = frontier.add(sites.all(), trial, random);
        boolean spreads = everInfected.addAll(trial.infected());
        boolean mends = parent != null && trial.improvesOn(parent);
        if (!isNew && (spreads || mends)) {
            frontier.corpus().add(trial);
        }
        if (spreads || (rank == Rank.INFECTED && mostInfected != null && trial.spreadsAsFarAs(mostInfected))) {
            mostInfected = trial;
        }
        lastProgress = isNew || spreads ? trials : lastProgress;
        if (isNew
                || spreads
                || mends
                || (parent != null
                        && trial.workload().bytes() > parent.workload().bytes()
                        && trial.breadth() >= parent.breadth())) {
            Mutation longer = new Mutation(source.program(), trial, random);
            if (longer.grow()) {
                waiting.add(new Step(longer.result(), trial, trial.sample()));
            }
        }
    }

    /** Judging a mismatch is costly, so the more have been explained, the fewer are tried. Those without an excuse come first. */
    private boolean deservesOpinion(Trial trial, List<Finding> its) {
        boolean cleaner = leastUndefined == null || its.size() < excuses.size();
        if (cleaner
                || (its.size() == excuses.size()
                        && leastUndefined != null
                        && !trial.isMuchLongerThan(leastUndefined))) {
            leastUndefined = trial;
            excuses = its;
        }
        int count = its.isEmpty() ? ++cleanMismatches : ++otherMismatches;
        return its.isEmpty()
                ? Integer.bitCount(count) <= 2
                : (cleaner || Integer.bitCount(count) == 1) && judgeWork < work + DifferenceSearch.WORK / 16;
    }

    private Trial trial(Step step, RunRecord run, List<Site> infected) {
        Map<Site, List<Site.Access>> reads = new HashMap<>();
        for (Site site : sites.all()) {
            if (site.count > 0 && site.isInput()) {
                reads.put(site, site.reads());
            }
        }
        // The barriers of a sample miss the rest of the group.
        List<Finding> findings = run.findings().stream()
                .filter(finding -> step.sample().isAll() || finding.kind() != Finding.Kind.DIVERGENT_BARRIER)
                .toList();
        return new Trial(
                step.input(),
                step.sample(),
                reads,
                findings,
                sites.passes(),
                sites.breadth(),
                sites.invocations(),
                run.finished() ? sites.budgetFor(run) : 0,
                infected,
                sites.witness(random));
    }

    private boolean tookNewBranch() {
        boolean isNew = false;
        for (Site site : sites.all()) {
            for (int way = 0; way < site.ways && !site.instruction.blocks().isEmpty(); way++) {
                isNew |= site.distances[way] == 0 && branches.add(new Target.Way(site, way));
            }
        }
        return isNew;
    }

    /** The sites of the source whose values no site of the port had, though some did before. So the two need not be aligned. */
    private List<Site> infected() {
        Set<Long> digests = new HashSet<>();
        portSites.all().stream().filter(site -> site.count > 0).forEach(site -> digests.add(site.digest));
        List<Site> infected = new ArrayList<>();
        for (Site site : sites.all()) {
            if (site.count > 0 && digests.contains(site.digest)) {
                everMatched.add(site);
            } else if (site.count > 0 && everMatched.contains(site)) {
                infected.add(site);
            }
        }
        return infected;
    }
}
