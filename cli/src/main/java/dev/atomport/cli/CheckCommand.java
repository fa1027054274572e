package dev.atomport.cli;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagValues;
import dev.atomport.verify.Verdict;
import dev.atomport.verify.Verifier;
import dev.atomport.verify.VerifyOptions;
import java.util.List;

/** {@code atomport check}. */
final class CheckCommand implements Command {
    private static final int MOST_SCHEDULES = 1_000_000;
    private static final Flag SEED = Flag.valued("--seed", "N", "run only this schedule, to replay a finding");
    private static final Flag SCHEDULES = Flag.valued(
            "--schedules",
            "N",
            "how many schedules to try (default: " + VerifyOptions.defaultSchedules()
                    + ", or fewer if they are costly)");

    private static final int LARGEST_SUBGROUP = 128;
    private static final Flag PROGRESS = Flag.choice(
            "--progress",
            VerifyOptions.Progress.values(),
            "who is sure to go on running: all, each group that has begun (default), or those and the groups before them");
    private static final Flag SUBGROUP_SIZE =
            Flag.valued("--subgroup-size", "N", "the one subgroup size (default: the job's, or 4 to 128)");
    private static final Flag DATA = Flag.choice(
            "--data", VerifyOptions.Data.values(), "the one input to generate, as a finding names it (default: each)");
    private static final Flag REPORT = Flag.valued(
            ShaderBatch.REPORT.name(), "FILE", "write an HTML page with each finding's timeline beside the source");

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "SHADER... [--job JOB.json]",
                "Runs shaders under many schedules, and reports data races by the Vulkan memory model, hangs, barriers in"
                        + " divergent control flow, shared memory read before it is written, results that the job does"
                        + " not expect, and accesses out of bounds. The last are errors only where a job gave the sizes.",
                ShaderBatch.flagsWith(
                        VerifierFlags.JOB,
                        VerifierFlags.GROUPS,
                        PROGRESS,
                        SUBGROUP_SIZE,
                        SCHEDULES,
                        SEED,
                        DATA,
                        REPORT),
                List.of(
                        "atomport check histogram.hlsl --groups 2",
                        "atomport check histogram.hlsl --job job.json --seed 7",
                        "atomport check scan.comp --groups 4 --progress ordered --report scan.html",
                        "atomport check shaders"));
    }

    @Override
    public ExitCode run(Invocation invocation) {
        FlagValues flags = invocation.flags();
        ShaderBatch batch = new ShaderBatch(invocation);
        VerifyOptions.Builder options =
                VerifierFlags.options(batch).schedules((int) flags.number(SCHEDULES, 1, MOST_SCHEDULES, 0));
        if (flags.has(SEED)) {
            options.seed(flags.number(SEED, Long.MIN_VALUE, Long.MAX_VALUE, 0));
        }
        int subgroupSize = (int) flags.number(SUBGROUP_SIZE, 1, LARGEST_SUBGROUP, 0);

        if (Integer.bitCount(subgroupSize) > 1) {
            throw CommandFailure.usage("--subgroup-size takes a power of two, not " + subgroupSize);
        } else if (flags.has(DATA) && flags.has(VerifierFlags.JOB)) {
            throw CommandFailure.usage("--data generates an input, so it does not go with --job");
        } else if (flags.has(DATA)) {
            options.data(flags.choice(DATA, VerifyOptions.Data.DISTINCT));
        }
        VerifyOptions how = options.subgroupSize(subgroupSize)
                .progress(flags.choice(PROGRESS, VerifyOptions.Progress.STARTED))
                .build();
        try (Verifier verifier = VerifierFlags.open(flags)) {
            return batch.run(flags.operands(), "checked", (shader, outcome) -> {
                Verdict verdict = verifier.check(shader.source(), shader.options(), outcome.adapt(how));
                outcome.add(verdict, verdict.lines(shader.label()));
                if (flags.has(REPORT)) {
                    outcome.draw(verdict.timelines());
                }
            });
        }
    }
}
