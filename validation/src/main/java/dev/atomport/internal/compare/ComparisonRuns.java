package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Probe;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.job.Expectations;
import dev.atomport.internal.job.Job;
import dev.atomport.internal.job.JobBinder;
import dev.atomport.internal.job.JobLimits;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import dev.atomport.internal.job.inputs.InputGenerator;
import dev.atomport.internal.prove.Obstacle;
import dev.atomport.internal.search.DifferenceSearch;
import dev.atomport.internal.vulkan.VulkanDevice;
import dev.atomport.internal.vulkan.VulkanKernel;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Runs a source and its port on several inputs and schedules, until they differ or enough has been tried. */
final class ComparisonRuns {
    private static final int FEWEST_INPUTS = 3;
    private static final int USUAL_INPUTS = 16;

    /** While an atomic has not been reached, or a compare-exchange has gone only one way. */
    private static final int MOST_INPUTS = 64;

    /** Steps after which no further input is begun. Counting steps, unlike time, gives the same runs everywhere. */
    private static final long WORK = 200_000_000;

    /** Steps of one invocation on generated data, past which a loop is taken to be led astray by that data. */
    private static final long STEP_BUDGET = 1_000_000;

    /** How many more steps a port may take, as its helpers are calls and loops. */
    private static final int PORT_ALLOWANCE = 16;

    private static final int JOB_SCHEDULES = 10;

    /** The source as {@code run} runs it, which is what a job's expectations are about. */
    private final Program nativeProgram;

    /** Whether it is compared with Direct3D's results in the corners that {@code --exact} guards, or else GLSL's. */
    private final boolean exact;

    private final BiFunction<Probe, Map<Integer, Long>, WorkloadRunner> watchedSource;
    private final BiFunction<Probe, Map<Integer, Long>, WorkloadRunner> watchedPort;
    private final ShaderComparison pair;
    private final Program sourceProgram;
    private final ShaderUnderTest source;
    private final ShaderUnderTest port;
    private final InterfacePairing pairing;
    private final ComparisonPlan plan;
    private final ReadShader glsl;
    private final WorkloadRunner glslRunner;
    private final boolean hasAtomics;
    private final boolean queriesRays;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Set<String> remarked = new HashSet<>();
    private final ComparisonCounts counts = new ComparisonCounts();
    private @Nullable VulkanKernel kernel;
    private InputComparison.@Nullable Difference steered;
    private int trials;

    ComparisonRuns(ShaderComparison pair, Program nativeProgram, Program portProgram, boolean exact) {
        this.pair = pair;
        this.exact = exact;
        plan = pair.plan;
        queriesRays = pair.queriesRays();
        pairing = new InterfacePairing(nativeProgram, portProgram, pair.source.options());
        this.nativeProgram = nativeProgram;
        watchedSource = (probe, values) -> new WorkloadRunner(
                specialized(nativeProgram, values).watchedBy(probe, exact), WorkloadRunner.ParameterMapping.DIRECT);
        watchedPort = (probe, values) ->
                new WorkloadRunner(specialized(portProgram, values).watchedBy(probe, exact), pairing);
        source = new ShaderUnderTest(probe -> watchedSource.apply(probe, Map.of()));
        port = new ShaderUnderTest(probe -> watchedPort.apply(probe, Map.of()));
        sourceProgram = source.runner().program();
        hasAtomics =
                !sourceProgram.atomics().isEmpty() || !portProgram.atomics().isEmpty();
        boolean portIsGlsl = pair.port.shader().language() == Language.GLSL;
        glsl = portIsGlsl ? pair.port : pair.source;
        glslRunner = (portIsGlsl ? port : source).runner();
    }

    private static Program specialized(Program program, Map<Integer, Long> values) {
        return values.isEmpty() ? program : program.specialized(values);
    }

    /** Compares the results, once. Inputs are steered to the lines where a proof failed, unless the plan fixes them. */
    Conclusion compare(@Nullable Obstacle obstacle) {
        VulkanDevice device = plan.device();
        boolean runsThere =
                glsl.shader().stage() == Stage.COMPUTE && glsl.shader().language() == Language.GLSL;
        try (VulkanKernel compiled = device != null && runsThere
                ? device.compile(glsl.source(), glsl.options(), glslRunner.program())
                : null) {
            kernel = compiled;
            return conclude(obstacle);
        }
    }

    private Conclusion conclude(@Nullable Obstacle obstacle) {
        Job job = plan.job();
        InputComparison.Difference difference = job == null ? onGeneratedInputs(obstacle) : onJob(job);
        Evidence evidence = Evidence.of(source.lines(), port.lines(), counts.values());
        int runs = source.runs() + port.runs();
        if (difference != null) {
            diagnostics.add(difference.diagnostic());
            Workload shown = difference.workload();
            String summary = "source and port differ on " + shown.description() + " under " + new Schedule(shown.seed())
                    + ", after " + Findings.count(runs, "run");
            return new Conclusion(diagnostics.list(), summary, shown).with(Conclusion.Outcome.DIFFERS, evidence);
        }
        reportUnusedDevice();
        if (!counts.comparedAny()) {
            return new Conclusion(
                            diagnostics.list(),
                            "not compared: the source did not finish in " + Findings.count(runs, "run"),
                            null)
                    .with(Conclusion.Outcome.UNDECIDED, evidence);
        }
        List<Diagnostic> unreached = source.coverage().unreached("source");
        (unreached.isEmpty() ? port.coverage().unreached("port") : unreached).forEach(diagnostics::add);
        source.coverage().oneSided().forEach(diagnostics::add);
        evidence.unreached().forEach(diagnostics::add);
        String inputs = job == null ? Findings.count(counts.compared(), "generated input") : "the job";
        boolean confirmed = !counts.isMostlyInconclusive();
        if (!confirmed) {
            diagnostics.report(
                    CompareProblem.NOT_CONFIRMED, source.shader().entry().origin());
        } else if (counts.values() == 0) {
            diagnostics.report(
                    CompareProblem.NOTHING_COMPARED,
                    source.shader().entry().origin(),
                    "the source changed no value, or only to NaN or infinity");
            return new Conclusion(
                            diagnostics.list(),
                            "not compared: the source gave no value in " + Findings.count(runs, "run") + " on " + inputs
                                    + "; " + evidence.share(),
                            null)
                    .with(Conclusion.Outcome.UNDECIDED, evidence);
        }
        String values = counts.values() == 1 ? "1 value" : counts.values() + " values";
        String summary = (confirmed ? "source and port agree in " : "not confirmed in ") + Findings.count(runs, "run")
                + " on " + inputs + (trials == 0 ? "" : ", and in a search of " + trials + " more") + "; "
                + evidence.share() + source.coverage().summary() + counts.caveats(plan)
                + (queriesRays ? "; rays met a made-up scene" : "")
                + (confirmed ? "; " + values + " compared (evidence, not a proof)" : "");
        return new Conclusion(diagnostics.list(), summary, null)
                .with(confirmed ? Conclusion.Outcome.AGREES : Conclusion.Outcome.UNDECIDED, evidence);
    }

    /** A shader that the device could take and never got has not been verified as the user asked. */
    private void reportUnusedDevice() {
        if (plan.device() != null && !counts.usedDevice()) {
            diagnostics.report(
                    kernel == null ? CompareProblem.DEVICE_NOT_USED : CompareProblem.NO_INPUT_FOR_DEVICE,
                    source.shader().entry().origin());
        }
    }

    private InputComparison.@Nullable Difference onJob(Job job) {
        Workload workload = forDevice(JobBinder.bind(job, sourceProgram, diagnostics));
        if (workload.bytes() > JobLimits.COMPARED_BYTES) {
            throw CompareProblem.TOO_LARGE_TO_COMPARE.refuse(job.origin(), workload.bytes(), JobLimits.COMPARED_BYTES);
        }
        source.allow(job.stepBudget());
        port.allow(job.stepBudget() * PORT_ALLOWANCE);
        RunRecord inOrder = source.run(workload.withSeed(0), Dispatch::checkingRaces);
        if (!inOrder.finished()) {
            inOrder.findings().stream()
                    .filter(finding -> finding.kind().stopsRun())
                    .map(Finding::diagnostic)
                    .forEach(diagnostics::add);
            return null;
        }
        RunRecord expected = exact || job.expect().isEmpty()
                ? inOrder
                : new WorkloadRunner(nativeProgram, WorkloadRunner.ParameterMapping.DIRECT)
                        .run(workload.withSeed(0), dispatch -> dispatch);
        Expectations.check(job, workload, expected, " in the source").forEach(diagnostics::add);
        Set<Long> seeds = new LinkedHashSet<>(List.of(workload.seed(), Schedule.LOCKSTEP.seed()));
        for (int i = 0; i < JOB_SCHEDULES; i++) {
            seeds.add(randomSeed(i));
        }
        seeds.removeAll(List.of(Schedule.IN_ORDER.seed(), Schedule.REVERSED.seed()));
        return comparison(workload, inOrder, List.copyOf(seeds));
    }

    private InputComparison.@Nullable Difference onGeneratedInputs(@Nullable Obstacle obstacle) {
        InputGenerator generator = new InputGenerator(sourceProgram, plan.seed());
        InputComparison.Difference difference = null;
        for (int index = 0; difference == null && wantsInput(index, obstacle != null); index++) {
            difference = onGeneratedInput(generator, index, 1);
        }
        if (difference == null && !counts.comparedAny() && (obstacle == null || !obstacle.differs())) {
            difference = onGeneratedInput(generator, 0, PORT_ALLOWANCE);
        }
        if (difference == null && obstacle != null && !obstacle.differs() && plan.inputs() == 0) {
            difference = search(obstacle);
        }
        if (difference == null && !counts.comparedAny()) {
            diagnostics.report(
                    CompareProblem.NOTHING_COMPARED,
                    source.shader().entry().origin(),
                    "the source finished on no generated input");
        }
        return difference;
    }

    private InputComparison.@Nullable Difference search(Obstacle obstacle) {
        DifferenceSearch.Judge judge = new DifferenceSearch.Judge() {
            @Override
            public boolean mismatch(Workload workload, RunRecord expected, RunRecord actual) {
                return Mismatch.between(workload, expected, actual, Mismatch.ROUNDING).stream()
                        .anyMatch(Mismatch::isOfANumber);
            }

            @Override
            public boolean comesOfUnwritten(Workload workload, RunRecord expected, RunRecord actual) {
                source.allow(workload.stepBudget());
                RunRecord scrambled = source.run(workload, InputComparison.SCRAMBLED);
                List<Mismatch> all = Mismatch.between(workload, expected, actual, Mismatch.ROUNDING);
                long moved = all.stream()
                        .filter(mismatch -> mismatch.in(scrambled) != mismatch.source())
                        .count();
                return 4 * moved > all.size();
            }

            @Override
            public List<Finding> excuses(RunRecord run) {
                return run.findings().stream()
                        .filter(finding -> finding.kind() == Finding.Kind.UNDEFINED
                                || finding.slot() == null
                                || pairing.mayWrap(finding, run))
                        .toList();
            }

            @Override
            public boolean differs(Workload workload) {
                steered = on(forDevice(workload));
                return steered != null;
            }

            @Override
            public long work() {
                return source.work() + port.work();
            }
        };
        EditedLines edited = EditedLines.of(pair.source, pair.port);
        DifferenceSearch.Side atEdits = new DifferenceSearch.Side(nativeProgram.ir(), watchedSource, edited.source());
        boolean known = atEdits.hasCodeThere();
        trials = DifferenceSearch.run(
                known
                        ? atEdits
                        : new DifferenceSearch.Side(
                                nativeProgram.ir(),
                                watchedSource,
                                List.of(obstacle.source().location())),
                new DifferenceSearch.Side(
                        port.runner().program().ir(),
                        watchedPort,
                        known ? edited.port() : List.of(obstacle.port().location())),
                plan.groups(),
                plan.seed(),
                judge);
        return steered;
    }

    /** Compares on an input that was chosen for what it reaches. Faults of the source on it go unmentioned, as no host may give it. */
    InputComparison.@Nullable Difference on(Workload workload) {
        source.allow(Math.max(STEP_BUDGET, workload.stepBudget()));
        port.allow(PORT_ALLOWANCE * Math.max(STEP_BUDGET, workload.stepBudget()));
        RunRecord inOrder = source.run(workload.withSeed(Schedule.IN_ORDER.seed()), Dispatch::checkingRaces);
        if (!inOrder.finished() || inOrder.findings().stream().anyMatch(finding -> pairing.mayWrap(finding, inOrder))) {
            return null;
        }
        InputComparison comparison = new InputComparison(source, port, pairing, workload, inOrder);
        if (comparison.restsOnUndefined()) {
            return null;
        }
        List<Long> seeds = workload.seed() > Schedule.REVERSED.seed()
                ? List.of(workload.seed())
                : hasAtomics ? List.of(randomSeed(counts.compared())) : List.of();
        InputComparison.Difference difference = comparison.compare(seeds, counts.portReorders());
        if (difference == null) {
            difference = comparison.compareUnscrambled();
        }
        if (!comparison.isInconclusive() && !comparison.sourceHasFault()) {
            counts.add(comparison);
        }
        return difference;
    }

    /** Fewer are needed where a search follows, or the verdict is known. */
    private boolean wantsInput(int index, boolean brief) {
        if (plan.inputs() > 0) {
            return index < plan.inputs();
        } else if (brief) {
            return index < USUAL_INPUTS && (index < FEWEST_INPUTS || source.work() + port.work() < WORK / 4);
        }
        boolean thorough = source.coverage().isComplete() && counts.compared() >= USUAL_INPUTS / 2;
        boolean affordable = source.work() + port.work() < WORK * (counts.compared() < FEWEST_INPUTS ? 4 : 1);
        return index < (thorough ? USUAL_INPUTS : MOST_INPUTS) && (affordable || index < FEWEST_INPUTS);
    }

    private InputComparison.@Nullable Difference onGeneratedInput(InputGenerator generator, int index, int patience) {
        source.allow(patience * STEP_BUDGET);
        port.allow(patience * STEP_BUDGET * PORT_ALLOWANCE);
        Extent groups = Objects.requireNonNullElse(plan.groups(), generator.groupsFor(index));
        Workload workload = forDevice(generator.input(index, groups));
        RunRecord inOrder = source.run(workload, Dispatch::checkingRaces);
        boolean guessed = plan.groups() == null && !groups.equals(generator.defaultGroups());
        if (guessed && inOrder.finished() && inOrder.findings().stream().anyMatch(Findings::isFault)) {
            // The shader may not be meant for such a dispatch: its fault goes unmentioned, and one group runs too.
            InputComparison.Difference difference = new InputComparison(source, port, pairing, workload, inOrder)
                    .compare(List.of(), counts.portReorders());
            if (difference != null) {
                return difference;
            }
            workload = forDevice(generator.input(index, generator.defaultGroups()));
            inOrder = source.run(workload, Dispatch::checkingRaces);
        }
        if (!inOrder.finished()) {
            counts.addUnfinished();
            return null;
        }
        long other = index % 4 == 0 ? Schedule.LOCKSTEP.seed() : randomSeed(2 * index + 1);
        return comparison(workload, inOrder, hasAtomics ? List.of(randomSeed(2 * index), other) : List.of());
    }

    /** Goes through the random and priority schedules, both those that switch at every access and those that do not. */
    private long randomSeed(int number) {
        return Schedule.of(Schedule.Strategy.RANDOM, 0).seed() + plan.seed() * 4 * MOST_INPUTS + number + number / 4;
    }

    private Workload forDevice(Workload workload) {
        VulkanDevice device = plan.device();
        return device == null ? workload : workload.withSubgroupSize(device.subgroupSize());
    }

    private InputComparison.@Nullable Difference comparison(Workload workload, RunRecord inOrder, List<Long> seeds) {
        InputComparison comparison = new InputComparison(source, port, pairing, workload, inOrder);
        InputComparison.Difference difference = comparison.compare(seeds, counts.portReorders());
        VulkanDevice device = plan.device();
        if (difference == null && device != null && kernel != null && comparison.isWellDefinedOn(device)) {
            counts.addDeviceRun();
            difference = comparison.compareDevice(
                    glslRunner.on(kernel).run(workload, dispatch -> dispatch), "the GLSL on " + device.name());
        }
        counts.add(comparison);
        comparison.remarks().stream()
                .filter(remark -> remarked.add(remark.code()))
                .forEach(diagnostics::add);
        return difference;
    }
}
