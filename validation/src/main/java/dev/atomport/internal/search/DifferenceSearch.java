package dev.atomport.internal.search;

import dev.atomport.Location;
import dev.atomport.Stage;
import dev.atomport.internal.emulator.Probe;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import dev.atomport.internal.job.inputs.InputGenerator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an input on which a source and its port differ, near the lines that a proof could not match. A difference must
 * be reached, must change some value, and must get from there to the results. Inputs are ranked by how far they got in
 * that, and changed so as to take the branches that those of their rank have not.
 */
public final class DifferenceSearch {
    /** Steps of all runs together. Counting steps, unlike time, gives the same inputs everywhere. */
    private static final long WORK = 600_000_000;

    /** A run's own count of steps includes the branches that it did not take, so its work is judged by the sites that it passed. */
    private static final int STEPS_PER_SITE = 10;

    private static final int MOST_TRIALS = 6000;

    /** Trials in a row that do nothing new, after which the search ends. */
    private static final int PATIENCE = 2000;

    private static final int FIRST_INPUTS = 16;

    /** Of one invocation of the source. Loops that data has led astray must not use up the work. */
    private static final long STEP_BUDGET = 200_000;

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

    /** What the search asks of the comparison that it serves. */
    public interface Judge {
        /** Whether two runs in order have results that are not plainly the same. */
        boolean mismatch(Workload workload, RunRecord source, RunRecord port);

        /** The findings of the source's run for which a mismatch may be excused. */
        List<Finding> excuses(RunRecord source);

        /** Compares the shaders on an input with all care, and says whether they differ. */
        boolean differs(Workload workload);

        /** The steps that this has taken so far. */
        long work();
    }

    /**
     * One of the two shaders.
     *
     * @param watched gives its runner with a probe
     * @param place the line that was not matched
     */
    public record Side(Function<Probe, WorkloadRunner> watched, Location place) {}

    private final Sites sites = new Sites();
    private final Sites portSites = new Sites();
    private final WorkloadRunner source;
    private final WorkloadRunner port;
    private final Target target;
    private final Target portTarget;
    private final Dependences dependences;
    private final Dependences.Slice nearTarget;
    private final Set<Site> onTheWay = new HashSet<>();
    private final InputGenerator generator;
    private final @Nullable Extent groups;
    private final Judge judge;
    private final SplitMix random;
    private final TreeMap<Rank, Frontier> frontiers = new TreeMap<>();
    private final Set<Site> everMatched = new HashSet<>();
    private final Set<Site> everInfected = new HashSet<>();
    private final Set<Target.Way> branches = new HashSet<>();
    private @Nullable Trial leastUndefined;
    private List<Finding> excuses = List.of();
    private final long judgeBefore;
    private int cleanMismatches;
    private int otherMismatches;
    private int trials;
    private int lastProgress;
    private long work;

    /** The groups are null if they may vary. */
    public DifferenceSearch(Side sourceSide, Side portSide, @Nullable Extent groups, long seed, Judge judge) {
        source = sourceSide.watched().apply(sites);
        port = portSide.watched().apply(portSites);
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
        this.groups = groups;
        this.judge = judge;
        judgeBefore = judge.work();
        random = new SplitMix(SplitMix.mix(seed + 1));
    }

    /** The inputs that both shaders have run on. */
    public int trials() {
        return trials;
    }

    /** Ends when the judge has found a difference, or the work is spent. */
    public void run() {
        boolean found = false;
        while (!found
                && trials < Math.min(MOST_TRIALS, lastProgress + PATIENCE)
                && work + judge.work() - judgeBefore < WORK) {
            Workload input = trials < FIRST_INPUTS || frontiers.isEmpty() || random.below(16) == 0
                    ? generated(trials)
                    : mutated();
            found = attempt(input.described("steered input " + ++trials));
        }
    }

    private Workload generated(int index) {
        return generator.input(index, Objects.requireNonNullElse(groups, generator.defaultGroups()));
    }

    private Workload mutated() {
        Trial undefined = leastUndefined;
        if (undefined != null && !excuses.isEmpty() && random.below(2) == 0) {
            Location place = random.among(excuses).diagnostic().location();
            return mutated(
                    undefined,
                    dependences.of(sites.all().stream()
                            .filter(site -> Target.isOn(place, site.instruction))
                            .toList()),
                    Aim.NONE);
        }
        Frontier frontier = random.below(3) > 0
                ? frontiers.lastEntry().getValue()
                : random.among(List.copyOf(frontiers
                        .tailMap(
                                frontiers.lastKey() == Rank.UNFINISHED || random.below(4) == 0
                                        ? Rank.UNFINISHED
                                        : Rank.ELSEWHERE)
                        .values()));
        Frontier.Goal goal = random.below(3) == 0 ? null : frontier.choose(random);
        if (goal != null) {
            return mutated(goal.nearest, dependences.of(goal.site), goal.aim);
        }
        List<Trial> corpus = new ArrayList<>(frontier.corpus());
        Collections.reverse(corpus);
        return mutated(
                Numbers.early(corpus, random),
                random.below(2) == 0 ? nearTarget : dependences.of(random.among(sites.all())),
                Aim.NONE);
    }

    private Workload mutated(Trial parent, Dependences.Slice slice, Aim aim) {
        Mutation mutation = new Mutation(source.program(), parent, random);
        List<Dependences.Read> reads =
                slice.reads().stream().filter(mutation::wasRead).toList();
        Numbers numbers = new Numbers(random, slice.literals(), aim);
        int choice = random.below(reads.isEmpty() ? 5 : 32);
        if (choice == 0 && mutation.grow()) {
            return mutation.result();
        } else if (choice == 1) {
            return mutation.result().withSubgroupSize(random.among(SUBGROUP_SIZES));
        } else if (choice == 2 && groups == null && source.program().shader().stage() == Stage.COMPUTE) {
            return mutation.result().withPasses(List.of(new Workload.Pass(random.among(GROUPS), List.of())));
        } else if (choice < 4 || reads.isEmpty()) {
            mutation.splice(generated(random.below(4 * FIRST_INPUTS)));
        } else {
            do {
                mutation.change(Numbers.early(reads, random), numbers, aim.invocation());
            } while (random.below(5) < 2);
        }
        return mutation.result();
    }

    private RunRecord run(WorkloadRunner runner, Sites watched, Workload input, long budget) {
        watched.reset();
        RunRecord run = runner.run(input, dispatch -> dispatch.withStepBudget(budget));
        work += input.bytes() / Long.BYTES + watched.all().size() + STEPS_PER_SITE * watched.passes();
        return run;
    }

    /** Runs both shaders on an input, and gives it to the judge if it does something new. */
    private boolean attempt(Workload input) {
        RunRecord expected = run(source, sites, input, STEP_BUDGET);
        Trial trial = trial(input, expected);
        boolean promising = expected.finished() && tookNewBranch();
        Rank rank = expected.finished() ? Rank.ELSEWHERE : Rank.UNFINISHED;
        List<Site> infected = List.of();
        if (expected.finished()
                && (promising || target.wasReached() || trials <= FIRST_INPUTS || random.below(4) == 0)) {
            RunRecord actual = run(port, portSites, input, 8 * STEP_BUDGET);
            infected = infected();
            rank = !actual.finished() || judge.mismatch(input, expected, actual)
                    ? Rank.MISMATCHED
                    : !infected.isEmpty()
                            ? Rank.INFECTED
                            : target.wasReached() && portTarget.wasReached() ? Rank.REACHED : Rank.ELSEWHERE;
            promising = (promising && judge.work() - judgeBefore < WORK / 4) || !frontiers.containsKey(rank);
        }
        Frontier frontier = frontiers.computeIfAbsent(
                rank,
                unused -> new Frontier(
                        way -> target.ways().contains(way) || onTheWay.contains(way.site()),
                        site -> !dependences.of(site).reads().isEmpty()));
        if (frontier.add(sites.all(), trial, random)) {
            lastProgress = trials;
        }
        if (everInfected.addAll(infected)) {
            frontier.corpus().add(trial);
            lastProgress = trials;
        }
        if (rank == Rank.MISMATCHED) {
            promising = deservesOpinion(trial, judge.excuses(expected));
        }
        return promising && judge.differs(input);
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
        return new Trial(input, reads, run.findings(), sites.passes());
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
