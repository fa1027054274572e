package dev.atomport.cli;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.running.JobFlags;
import dev.atomport.cli.running.RunningTask;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagValues;
import dev.atomport.internal.compare.Conclusion;
import dev.atomport.internal.compare.ShaderCheck;
import dev.atomport.internal.emulator.Program;
import java.util.List;

/** {@code atomport check}. */
final class CheckCommand implements Command {
    private static final int MOST_SCHEDULES = 1_000_000;
    private static final Flag SEED = Flag.valued("--seed", "N", "run only this schedule, to replay a finding");
    private static final Flag SCHEDULES = Flag.valued(
            "--schedules",
            "N",
            "how many schedules to try (default: " + ShaderCheck.DEFAULT_SCHEDULES + ", or fewer if they are costly)");

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "SHADER... [--job JOB.json]",
                "Runs shaders under many schedules, and reports data races, barriers in divergent control flow, shared"
                        + " memory read before it is written, deadlocks, and accesses out of bounds. The last are"
                        + " errors only where a job gave the sizes.",
                ShaderBatch.flagsWith(JobFlags.JOB, JobFlags.GROUPS, SCHEDULES, SEED),
                List.of(
                        "atomport check histogram.hlsl --groups 2",
                        "atomport check histogram.hlsl --job job.json --seed 7",
                        "atomport check shaders"));
    }

    @Override
    public ExitCode run(Invocation invocation) {
        FlagValues flags = invocation.flags();
        ShaderBatch batch = new ShaderBatch(invocation);
        JobFlags jobs = new JobFlags(invocation, batch);
        int schedules = (int) flags.number(SCHEDULES, 1, MOST_SCHEDULES, 0);
        long seed = flags.number(SEED, Long.MIN_VALUE, Long.MAX_VALUE, 0);
        return batch.run(flags.operands(), "checked", RunningTask.reading((input, shader, outcome) -> {
            if (!Program.canRun(shader.stage())) {
                outcome.println(input.label() + ": not run: atomport does not run " + Flag.spelling(shader.stage())
                        + " shaders");
                return;
            }
            Program program = Program.compile(shader);
            ShaderCheck check = new ShaderCheck(program, jobs.workload(program, outcome));
            Conclusion conclusion = flags.has(SEED) ? check.replay(seed) : check.search(schedules);
            outcome.reporter().report(conclusion.diagnostics());
            outcome.println(input.label() + ": " + conclusion.summary());
        }));
    }
}
