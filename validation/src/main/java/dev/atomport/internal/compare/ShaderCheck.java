package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Exploration;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.ProgressCheck;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.job.BlankMemory;
import dev.atomport.internal.job.Expectations;
import dev.atomport.internal.job.Job;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import dev.atomport.internal.memory.Assumption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Looks for races, hangs and other undefined behaviour in one shader, by running it under many schedules. */
public final class ShaderCheck {
    public static final int DEFAULT_SCHEDULES = 16;

    /** Steps after which a search that was given no number of schedules begins no more, beyond the first few. */
    private static final long WORK = 300_000_000;

    private static final int FEWEST_SCHEDULES = 3;

    /** In order, reversed, at random, and with stale and late atomics. */
    private static final List<Long> VARIATION_SEEDS = List.of(0L, 1L, 3L, 8L);

    private static final int MOST_WEAK_RUNS = 256;
    private static final int MOST_EXHAUSTIVE_RUNS = 2000;
    private static final int MOST_EXHAUSTIVE_INVOCATIONS = 4096;

    /** What the runs with stale and late atomics may cost, and again the exhaustive search. */
    private static final long SEARCH_WORK = 10_000_000;

    /** A change of invocation takes about as long as so many steps. */
    private static final int COST_OF_SLICE = 64;

    private static final long LEAST_STEP_BUDGET = 20_000;

    /** In a variation, one invocation may take as many steps as the whole first run did, and this many more. */
    private static final long SPARE_STEPS = 2_000_000;

    private final Program program;
    private final CheckPlan plan;
    private final WorkloadRunner runner;
    private final Scenario first;
    private final AtomicCoverage coverage;
    private final CheckFindings findings;
    private boolean stopped;
    private int runs;
    private long work;

    /** Whether the states of the scenario at hand have shown if it ends, so that a run which does not says nothing new. */
    private boolean endIsKnown;

    /** What a job does not give is reported to {@code diagnostics}. */
    public ShaderCheck(Program program, CheckPlan plan, Diagnostics diagnostics) {
        this.program = program;
        this.plan = plan;
        runner = new WorkloadRunner(program, WorkloadRunner.ParameterMapping.DIRECT);
        first = Scenario.first(program, plan, diagnostics);
        coverage = new AtomicCoverage(program);
        findings = new CheckFindings(runner, plan.job() == null);
    }

    /** Runs the one schedule with this seed. */
    public CheckResult replay(long seed) {
        run(first, seed);
        return conclude(Findings.count(runs, "run") + " with " + new Schedule(seed), "");
    }

    /** Runs what the plan states under many schedules and searches its states, and then varies what the plan leaves open. */
    public CheckResult search() {
        List<ProgressCheck> progress = searchStates(first);
        Scenario scenario = bounded(first, progress);
        long own = scenario.workload().seed();
        run(scenario, own);
        long budget = work + SPARE_STEPS;
        for (long seed = 0; wantsRun(); seed++) {
            if (seed != own) {
                run(scenario, seed);
            }
        }
        boolean hangs = progress.stream().anyMatch(check -> check.hang() != null);
        if (!hangs) {
            runWeak(scenario);
        }
        boolean complete = !hangs && explore(scenario);
        reportHang(first, progress);
        stopped |= hangs && !findings.hasRaces(scenario);
        String reach = Findings.count(runs, "run") + (complete ? ", which cover every schedule" : "");
        String states = describe(progress);
        return conclude(reach + vary(budget), states);
    }

    private boolean wantsRun() {
        int wanted = plan.schedules() > 0 ? plan.schedules() : work < WORK ? DEFAULT_SCHEDULES : FEWEST_SCHEDULES;
        return !stopped && runs < wanted;
    }

    /** A stale or late atomic that matters is rare, and the shaders that have them tend to be cheap. */
    private void runWeak(Scenario scenario) {
        long most = work + SEARCH_WORK;
        int last = runs + (program.hasWeakAtomics() && plan.schedules() == 0 ? MOST_WEAK_RUNS : 0);
        for (long seed = DEFAULT_SCHEDULES; runs < last && work < Math.min(most, WORK) && isClean(); seed++) {
            if (new Schedule(seed).isWeak()) {
                run(scenario, seed);
            }
        }
    }

    private boolean isClean() {
        return !stopped && findings.faults() == 0;
    }

    /** Tries every order of the atomics, as far as that is affordable, and says whether it got through. */
    private boolean explore(Scenario scenario) {
        Workload workload = scenario.workload();
        if (!isClean()
                || work >= WORK
                || !program.hasGroups()
                || workload.passes().size() > 1
                || invocations(workload) > MOST_EXHAUSTIVE_INVOCATIONS) {
            return false;
        }
        long most = work + SEARCH_WORK;
        Exploration search = runner.explore(workload, ShaderCheck::checking, MOST_EXHAUSTIVE_RUNS, run -> {
            note(scenario, run);
            return isClean() && work < most;
        });
        return search.complete() && !findings.hasRaces(scenario);
    }

    /** Runs what the user has left open, and gives the clause of the summary that says so. */
    private String vary(long budget) {
        int before = runs;
        List<Scenario> tried = new ArrayList<>();
        boolean firstStopped = stopped;
        for (Scenario open : firstStopped ? List.<Scenario>of() : first.variations(program, plan)) {
            if (work > 2 * WORK) {
                break;
            }
            Scenario variation = open.within(budget);
            tried.add(variation);
            stopped = false;
            List<ProgressCheck> progress = hasOwnStates(variation) ? searchStates(variation) : List.of();
            Scenario scenario = bounded(variation, progress);
            int seeds = work > WORK || variation.varied() == Scenario.Varied.UNEVEN_COUNTS
                    ? 1
                    : program.atomics().isEmpty() ? 2 : VARIATION_SEEDS.size();
            for (long seed :
                    VARIATION_SEEDS.subList(0, plan.schedules() > 0 ? Math.min(seeds, plan.schedules()) : seeds)) {
                if (!stopped) {
                    run(scenario, seed);
                }
            }
            reportHang(variation, progress);
        }
        stopped = firstStopped;
        return tried.isEmpty() ? "" : ", and in " + (runs - before) + " more with " + Scenario.describe(tried);
    }

    /** The states of more groups are searched, and of the narrowest and the widest subgroup, but not of every size between. */
    private boolean hasOwnStates(Scenario variation) {
        List<Integer> sizes = SubgroupSizes.allowed(program.shader());
        int size = variation.workload().subgroupSize();
        return variation.isGuessed()
                ? variation.varied() == Scenario.Varied.GROUPS
                : size == sizes.get(0) || size == sizes.get(sizes.size() - 1);
    }

    /** A short run comes first, since the search is wasted on a shader that races. */
    private List<ProgressCheck> searchStates(Scenario scenario) {
        if (!program.hasGroups() || !program.waitsOnAtomics() || findings.hasRaces(first)) {
            return List.of();
        }
        Workload workload = scenario.workload();
        RunRecord run = runner.run(workload.withStepBudget(LEAST_STEP_BUDGET).withSeed(0), ShaderCheck::checking);
        boolean races = run.findings().stream().anyMatch(finding -> finding.race() != null);
        return races ? List.of() : runner.searchForHangs(workload, plan.progress());
    }

    /**
     * A schedule that takes strict turns can keep loops going that strong fairness ends. Where the states have settled the
     * matter, such a run is broken off early and not reported.
     */
    private Scenario bounded(Scenario scenario, List<ProgressCheck> progress) {
        endIsKnown = !progress.isEmpty()
                && (progress.get(progress.size() - 1).hang() != null
                        || progress.stream().allMatch(ProgressCheck::complete));
        if (!endIsKnown) {
            return scenario;
        }
        return scenario.within(LEAST_STEP_BUDGET
                + 2 * progress.stream().mapToLong(ProgressCheck::steps).max().orElse(0));
    }

    /** The search of states takes it that nothing races. */
    private void reportHang(Scenario scenario, List<ProgressCheck> progress) {
        for (ProgressCheck check : progress) {
            Finding hang = check.hang();
            if (hang != null && !findings.hasRaces(scenario)) {
                findings.addHang(scenario, hang, check);
            }
        }
    }

    private String describe(List<ProgressCheck> progress) {
        if (progress.isEmpty()
                || stopped
                || findings.hasRaces(first)
                || progress.stream().anyMatch(check -> check.hang() != null)) {
            return "";
        }
        long states = progress.stream().mapToLong(ProgressCheck::states).sum();
        String model = " with --progress " + plan.progress().name().toLowerCase(Locale.ROOT);
        if (states == 0) {
            return "; too large to search for hangs";
        }
        return progress.stream().allMatch(ProgressCheck::complete)
                ? "; no hang in any state" + model
                : "; no hang in the " + Findings.count(states, "state") + " searched" + model;
    }

    private static Dispatch checking(Dispatch dispatch) {
        return dispatch.checkingRaces(Assumption.NONE);
    }

    private void run(Scenario scenario, long seed) {
        note(scenario, runner.run(scenario.workload().withSeed(seed), ShaderCheck::checking));
    }

    private long invocations(Workload workload) {
        return new BlankMemory(program, workload.passes().get(0).groups()).invocations();
    }

    private void note(Scenario scenario, RunRecord run) {
        runs++;
        work += scenario.workload().bytes() / Long.BYTES;
        long seed = run.results().get(0).schedule().seed();
        for (RunResult result : run.results()) {
            coverage.add(result);
            work += result.steps() + COST_OF_SLICE * result.slices();
            for (Finding finding : result.findings()) {
                if (!endIsKnown || !finding.diagnostic().code().equals(RunProblem.STEP_BUDGET.code())) {
                    stopped |= finding.kind().stopsRun();
                    findings.add(scenario, seed, finding);
                }
            }
        }
        Job job = plan.job();
        if (job != null && run.finished()) {
            Expectations.check(job, scenario.workload(), run, "")
                    .forEach(missed -> findings.addMissed(scenario, seed, missed));
        }
    }

    private CheckResult conclude(String reach, String hangs) {
        List<Diagnostic> diagnostics = new ArrayList<>(findings.diagnostics());
        if (!stopped) {
            diagnostics.addAll(coverage.unreached("shader"));
        }
        long faults = findings.faults();
        String summary = (faults == 0 ? "no fault" : Findings.count(faults, "fault")) + " found on "
                + first.workload().description() + " in " + reach + hangs + coverage.summary();
        return new CheckResult(new Conclusion(diagnostics, summary, null), findings.interleavings());
    }
}
