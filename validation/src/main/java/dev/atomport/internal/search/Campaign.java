package dev.atomport.internal.search;

import dev.atomport.Location;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.Address;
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

    /** Of one invocation of the source, and at least of a group. Loops that data has led astray must not use up the work. */
    private static final long STEP_BUDGET = 200_000;

    private static final long GROUP_BUDGET = 2_000_000;
    private static final long LARGEST_BUDGET = 16_000_000;
    private static final int FEWEST_OVERRUNS = 4;
    private static final int PORT_ALLOWANCE = 8;

    private static final List<Integer> SUBGROUP_SIZES = List.of(4, 8, 16, 32, 64);
    private static final List<Extent> GROUPS =
            List.of(Extent.ONE, Extent.ONE, new Extent(2, 1, 1), new Extent(3, 1, 1), new Extent(1, 2, 1));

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
    private final Dependences.Slice nearTarget;
    private final Set<Site> onTheWay = new HashSet<>();
    private final InputGenerator generator;
    private final @Nullable Extent groups;

    private final DifferenceSearch.Judge judge;
    private final SplitMix random;
    private final TreeMap<Rank, Frontier> frontiers = new TreeMap<>();
    private final Map<Location, List<Instruction>> byLine = new HashMap<>();
    private final Set<Site> everMatched = new HashSet<>();
    private final Set<Site> everInfected = new HashSet<>();
    private final Set<Target.Way> branches = new HashSet<>();

    /** Inputs that did something new, with the buffers lengthened that they went beyond. */
    private final Deque<Step> grown = new ArrayDeque<>();

    private @Nullable Trial leastUndefined;
    private List<Finding> excuses = List.of();
    private boolean reachedUnfinished;
    private int cleanMismatches;
    private int otherMismatches;
    private int generated;
    private int trials;
    private int lastProgress;
    private long work;
    private long stepBudget;
    private int overruns;
    private long judgeWork;

    /** An input, and the trial that it was made from. */
    private record Step(Workload input, @Nullable Trial parent) {}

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
        target = new Target(shader, sites, sourceSide.place());
        portTarget = new Target(port.program().ir(), portSites, portSide.place());
        dependences = new Dependences(shader, sites);
        nearTarget = dependences.of(target.values());
        target.ways()
                .forEach(way -> dependences.of(way.site()).sites().stream()
                        .limit(8)
                        .filter(site -> site.instruction instanceof Instruction.Compute)
                        .forEach(onTheWay::add));
        generator = new InputGenerator(source.program(), seed);
        long invocations = generator.defaultGroups().volume()
                * source.program().groupSize().stream().reduce(1, (a, b) -> a * b);
        stepBudget = Math.max(STEP_BUDGET, GROUP_BUDGET / invocations);
        this.groups = groups;
        this.judge = judge;
        this.random = random;
    }

    long work() {
        return work + judgeWork;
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
        Step step = !grown.isEmpty()
                ? grown.remove()
                : generated < FIRST_INPUTS && (frontiers.isEmpty() || work < DifferenceSearch.WORK / 8)
                        ? new Step(generated(generated++), null)
                        : random.below(16) == 0 ? new Step(generated(generated++), null) : mutated();
        Workload input = step.input().described("steered input " + number);
        if (!isPromising(input, step.parent())) {
            return false;
        }
        long before = judge.work();
        boolean differs = judge.differs(input.withConstants(constants).withStepBudget(2 * stepBudget));
        judgeWork += judge.work() - before;
        return differs;
    }

    private Workload generated(int index) {
        return generator.input(index, Objects.requireNonNullElse(groups, generator.defaultGroups()));
    }

    private Step mutated() {
        Trial undefined = leastUndefined;
        if (undefined != null && !excuses.isEmpty() && random.below(2) == 0) {
            return repaired(undefined, random.among(excuses));
        }
        Frontier frontier = frontier();
        Frontier.Goal goal = random.below(3) == 0 ? null : frontier.choose(random);
        List<Trial> corpus = new ArrayList<>(frontier.corpus());
        Collections.reverse(corpus);
        Trial parent = goal == null ? cheaper(Numbers.early(corpus, random), random.among(corpus)) : goal.nearest;
        Finding stop = parent.findings().stream()
                .filter(finding -> finding.kind().stopsRun())
                .findFirst()
                .orElse(null);
        if (stop != null && random.below(3) > 0) {
            return released(parent, stop);
        } else if (!parent.findings().isEmpty() && random.below(goal == null ? 2 : 8) == 0) {
            // What went wrong first tends to be the cause of the rest, and what stopped a run comes last.
            List<Finding> findings = parent.findings();
            return repaired(
                    parent, random.below(3) == 0 ? findings.get(findings.size() - 1) : Numbers.early(findings, random));
        }
        return goal != null
                ? mutated(parent, dependences.of(goal.site), goal.aim)
                : mutated(
                        parent,
                        random.below(2) == 0 ? nearTarget : dependences.of(random.among(sites.all())),
                        Aim.NONE);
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

    /** All invocations must leave a loop, so all that one of its conditions reads gets one small value, once it lies within bounds. */
    private Step released(Trial parent, Finding stop) {
        Mutation mutation = new Mutation(source.program(), parent, random);
        List<Dependences.Read> reads =
                causesOf(stop).reads().stream().filter(mutation::wasRead).toList();
        if (reads.isEmpty()) {
            return repaired(parent, stop);
        }
        Dependences.Read read = Numbers.early(reads, random);
        Finding stray = parent.findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.OUT_OF_BOUNDS
                        && Target.isOn(finding.diagnostic().location(), read.site().instruction))
                .findFirst()
                .orElse(null);
        if (stray != null && random.below(4) > 0) {
            return random.below(3) == 0 && mutation.grow()
                    ? new Step(mutation.result(), parent)
                    : repaired(parent, stray);
        }
        mutation.setAll(read, random.below(4));
        return new Step(mutation.result(), parent);
    }

    /** Changes what a fault of the source comes of. */
    private Step repaired(Trial parent, Finding fault) {
        boolean shrinks = fault.kind() == Finding.Kind.OUT_OF_BOUNDS
                || (fault.kind() == Finding.Kind.LIMIT && random.below(2) == 0);
        return mutated(parent, causesOf(fault), shrinks ? Aim.SMALL : Aim.NONE);
    }

    private Dependences.Slice causesOf(Finding fault) {
        Location place = fault.diagnostic().location();
        List<Object> causes = new ArrayList<>();
        for (Instruction instruction : linesOf(place)) {
            Address address = Address.of(instruction);
            causes.addAll(
                    fault.kind() != Finding.Kind.OUT_OF_BOUNDS
                            ? instruction.operands()
                            : address == null ? List.of() : address.operands());
            if (instruction instanceof Instruction.Loop) {
                instruction
                        .blocks()
                        .forEach(block -> block.stream()
                                .map(sites::of)
                                .filter(Objects::nonNull)
                                .forEach(causes::add));
            }
        }
        return dependences.of(causes);
    }

    private List<Instruction> linesOf(Location place) {
        return byLine.computeIfAbsent(
                place,
                unused -> source.program()
                        .ir()
                        .instructions()
                        .filter(each -> Target.isOn(place, each))
                        .toList());
    }

    private Step mutated(Trial parent, Dependences.Slice slice, Aim aim) {
        Mutation mutation = new Mutation(source.program(), parent, random);
        List<Dependences.Read> reads =
                slice.reads().stream().filter(mutation::wasRead).toList();
        if (trials > lastProgress + STALL && aim.left() != aim.right() && !reads.isEmpty()) {
            Site site = Numbers.early(reads, random).site();
            if (site.instruction.results().size() == Integer.BYTES && random.below(4) == 0) {
                mutation.spread(site, (long) (random.below(2) == 0 ? aim.left() : aim.right()));
                return new Step(mutation.result(), parent);
            }
        }
        Numbers numbers = new Numbers(random, slice.literals(), aim);
        int choice = random.below(reads.isEmpty() ? 5 : 32);
        if (choice == 0 && mutation.grow()) {
            return new Step(mutation.result(), parent);
        } else if (choice == 1) {
            return new Step(mutation.result().withSubgroupSize(random.among(SUBGROUP_SIZES)), parent);
        } else if (choice == 2 && groups == null && source.program().hasGroups()) {
            return new Step(
                    mutation.result().withPasses(List.of(new Workload.Pass(random.among(GROUPS), List.of()))), parent);
        } else if (choice < 4 || reads.isEmpty()) {
            mutation.splice(generated(random.below(4 * FIRST_INPUTS)));
        } else {
            do {
                mutation.change(Numbers.early(reads, random), numbers, aim.invocation());
            } while (random.below(5) < 2);
        }
        return new Step(mutation.result(), parent);
    }

    private RunRecord run(WorkloadRunner runner, Sites watched, Workload input, long budget) {
        watched.reset();
        RunRecord run = runner.run(input, dispatch -> dispatch.withStepBudget(budget));
        work += input.bytes() / Long.BYTES + watched.all().size() + STEPS_PER_SITE * watched.passes();
        return run;
    }

    /** Now and then a run that passes the budget gets a larger one, which stays if that was all it lacked. */
    private RunRecord runSource(Workload input) {
        RunRecord run = run(source, sites, input, stepBudget);
        long larger = PORT_ALLOWANCE * stepBudget;
        boolean isNeeded = frontiers.tailMap(Rank.REACHED).isEmpty() && larger <= LARGEST_BUDGET;
        if (isNeeded && overran(run) && Integer.bitCount(++overruns) == 1 && overruns >= FEWEST_OVERRUNS) {
            run = run(source, sites, input, larger);
            stepBudget = overran(run) ? stepBudget : larger;
        }
        return run;
    }

    private static boolean overran(RunRecord run) {
        return run.findings().stream().anyMatch(finding -> finding.kind() == Finding.Kind.LIMIT);
    }

    /** Runs both shaders on an input, learns from that, and says whether the judge should see it. */
    private boolean isPromising(Workload input, @Nullable Trial parent) {
        RunRecord expected = runSource(input);
        Trial trial = trial(input, expected);
        boolean promising = expected.finished() && tookNewBranch();
        Rank rank = expected.finished() ? Rank.ELSEWHERE : Rank.UNFINISHED;
        reachedUnfinished |= !expected.finished() && target.wasReached();
        List<Site> infected = List.of();
        if (expected.finished() && (promising || target.wasReached() || parent == null || random.below(4) == 0)) {
            RunRecord actual = run(port, portSites, input, PORT_ALLOWANCE * stepBudget);
            infected = infected();
            rank = !actual.finished() || judge.mismatch(input, expected, actual)
                    ? Rank.MISMATCHED
                    : !infected.isEmpty()
                            ? Rank.INFECTED
                            : target.wasReached() && portTarget.wasReached() ? Rank.REACHED : Rank.ELSEWHERE;
            promising =
                    (promising && judgeWork < work / 4 + DifferenceSearch.WORK / 64) || !frontiers.containsKey(rank);
        }
        keep(trial, parent, rank, infected);
        return rank == Rank.MISMATCHED ? deservesOpinion(trial, judge.excuses(expected)) : promising;
    }

    private void keep(Trial trial, @Nullable Trial parent, Rank rank, List<Site> infected) {
        Frontier frontier = frontiers.computeIfAbsent(
                rank,
                unused -> new Frontier(
                        way -> target.ways().contains(way) || onTheWay.contains(way.site()),
                        site -> !dependences.of(site).reads().isEmpty()));
        boolean isNew = frontier.add(sites.all(), trial, random);
        boolean spreads = everInfected.addAll(infected);
        boolean mends = parent != null
                && trial.findings().size() < parent.findings().size()
                && trial.breadth() >= parent.breadth();
        if (!isNew && (spreads || mends)) {
            frontier.corpus().add(trial);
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
                grown.add(new Step(longer.result(), trial));
            }
        }
    }

    /** Judging a mismatch is costly, so the more have been explained, the fewer are tried. Those without an excuse come first. */
    private boolean deservesOpinion(Trial trial, List<Finding> its) {
        boolean cleaner = leastUndefined == null || its.size() < excuses.size();
        if (cleaner || its.size() == excuses.size()) {
            leastUndefined = trial;
            excuses = its;
        }
        int count = its.isEmpty() ? ++cleanMismatches : ++otherMismatches;
        return cleaner || Integer.bitCount(count) <= (its.isEmpty() ? 2 : 1);
    }

    private Trial trial(Workload input, RunRecord run) {
        Map<Site, List<Site.Access>> reads = new HashMap<>();
        sites.all().stream()
                .filter(site -> site.count > 0 && site.isInput())
                .forEach(site -> reads.put(site, site.reads()));
        return new Trial(input, reads, run.findings(), sites.passes(), (int)
                sites.all().stream().filter(site -> site.count > 0).count());
    }

    private boolean tookNewBranch() {
        boolean isNew = false;
        for (Site site : sites.all()) {
            for (int way = 0;
                    way < site.distances.length && !site.instruction.blocks().isEmpty();
                    way++) {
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
