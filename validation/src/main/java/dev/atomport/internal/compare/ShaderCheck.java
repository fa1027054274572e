package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.Stage;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Exploration;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.job.BlankMemory;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Looks for races and other undefined behaviour in one shader, by running one workload under many schedules. */
public final class ShaderCheck {
    public static final int DEFAULT_SCHEDULES = 16;

    /** A dispatch of so few invocations is also searched exhaustively. */
    private static final int FEW_INVOCATIONS = 8;

    private static final int MOST_EXHAUSTIVE_RUNS = 2000;

    /** Steps after which a search that was given no number of schedules begins no more, beyond the first few. */
    private static final long WORK = 300_000_000;

    private static final int FEWEST_SCHEDULES = 3;

    private final WorkloadRunner runner;
    private final Workload workload;
    private final AtomicCoverage coverage;
    private final Map<List<Object>, Diagnostic> found = new LinkedHashMap<>();
    private boolean stopped;
    private int runs;
    private long work;

    public ShaderCheck(Program program, Workload workload) {
        runner = new WorkloadRunner(program, WorkloadRunner.ParameterMapping.DIRECT);
        this.workload = workload;
        coverage = new AtomicCoverage(program);
    }

    /** Runs the one schedule with this seed. */
    public Conclusion replay(long seed) {
        run(seed);
        return conclude(" with " + new Schedule(seed));
    }

    /**
     * Runs the workload's own schedule and others, and searches all schedules of a small dispatch.
     *
     * @param schedules how many in all; 0 leaves that to their cost
     */
    public Conclusion search(int schedules) {
        run(workload.seed());
        for (long seed = 0; wantsRun(schedules); seed++) {
            if (seed != workload.seed()) {
                run(seed);
            }
        }
        Program program = runner.program();
        boolean few = new BlankMemory(program, workload.passes().get(0).groups()).invocations() <= FEW_INVOCATIONS;
        if (stopped
                || work >= WORK
                || !few
                || workload.passes().size() > 1
                || program.shader().stage() != Stage.COMPUTE) {
            return conclude("");
        }
        Exploration search = runner.explore(workload, MOST_EXHAUSTIVE_RUNS, result -> {
            note(result);
            return !stopped && work < WORK;
        });
        runs += search.runs();
        if (search.complete() || search.preemptions() < 0) {
            return conclude(search.complete() ? ", which cover every schedule" : "");
        }
        return conclude(
                ", which cover every schedule with up to " + Findings.count(search.preemptions(), "interruption"));
    }

    private boolean wantsRun(int schedules) {
        return !stopped && runs < (schedules > 0 ? schedules : work < WORK ? DEFAULT_SCHEDULES : FEWEST_SCHEDULES);
    }

    private void run(long seed) {
        runs++;
        runner.run(workload.withSeed(seed), Dispatch::checkingRaces).results().forEach(this::note);
    }

    private void note(RunResult result) {
        coverage.add(result);
        work += result.steps();
        stopped |= !result.finished();
        for (Finding finding : result.findings()) {
            boolean error =
                    Findings.isFault(finding) || (finding.kind() == Finding.Kind.OUT_OF_BOUNDS && isSized(finding));
            Diagnostic.Severity severity = error ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING;
            String replay = " (replay with --seed " + result.schedule().seed() + ")";
            found.putIfAbsent(
                    Findings.identity(finding), Findings.reworded(finding.diagnostic(), severity, "", replay));
        }
    }

    /** Whether the size that an access went past, and the data that led there, are a job's rather than guessed. */
    private boolean isSized(Finding finding) {
        ResourceSlot slot = finding.slot();
        return workload.memories().stream()
                .limit(workload.stated())
                .map(HostMemory::parameter)
                .anyMatch(parameter ->
                        slot == null || (parameter != null && parameter.slots().contains(slot)));
    }

    private Conclusion conclude(String reach) {
        List<Diagnostic> diagnostics = new ArrayList<>(found.values());
        long faults = diagnostics.stream()
                .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                .count();
        if (!stopped) {
            diagnostics.addAll(coverage.unreached("shader"));
        }
        String summary = (faults == 0 ? "no fault" : Findings.count(faults, "fault")) + " found on "
                + workload.description() + " in " + Findings.count(runs, "run") + reach + coverage.summary();
        return new Conclusion(diagnostics, summary, null);
    }
}
