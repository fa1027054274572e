package dev.atomport.internal.compare;

import dev.atomport.internal.emulator.Probe;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Nondeterminism;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import dev.atomport.internal.tree.Shader;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One of the two shaders under comparison, with a count of what was done with it. */
final class ShaderUnderTest {
    private final WorkloadRunner runner;
    private final AtomicCoverage coverage;
    private final LineCoverage lines = new LineCoverage();
    private long stepBudget = Dispatch.DEFAULT_STEP_BUDGET;
    private int runs;
    private long work;

    /** {@code watched} gives the shader's runner with a probe. */
    ShaderUnderTest(Function<Probe, WorkloadRunner> watched) {
        runner = watched.apply(lines);
        coverage = new AtomicCoverage(runner.program());
    }

    /** Sets the steps that one invocation may take in the runs from now on. */
    void allow(long steps) {
        stepBudget = steps;
    }

    RunRecord run(Workload workload, Nondeterminism nondeterminism) {
        return run(workload, dispatch -> dispatch.withNondeterminism(nondeterminism));
    }

    RunRecord run(Workload workload, UnaryOperator<Dispatch> settings) {
        RunRecord run = runner.run(workload, dispatch -> settings.apply(dispatch.withStepBudget(stepBudget)));
        runs++;
        lines.settle(run.finished());
        work += workload.bytes();
        for (RunResult result : run.results()) {
            work += result.steps();
            if (result.finished()) {
                coverage.add(result);
            }
        }
        return run;
    }

    Shader shader() {
        return runner.program().shader();
    }

    WorkloadRunner runner() {
        return runner;
    }

    LineCoverage lines() {
        return lines;
    }

    AtomicCoverage coverage() {
        return coverage;
    }

    int runs() {
        return runs;
    }

    /** The steps of all its runs, and the bytes that they copied. */
    long work() {
        return work;
    }
}
