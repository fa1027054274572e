package dev.atomport.cli;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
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

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "SHADER... [--job JOB.json]",
                "Runs shaders under many schedules, and reports data races, barriers in divergent control flow, shared"
                        + " memory read before it is written, deadlocks, and accesses out of bounds. The last are"
                        + " errors only where a job gave the sizes.",
                ShaderBatch.flagsWith(VerifierFlags.JOB, VerifierFlags.GROUPS, SCHEDULES, SEED),
                List.of(
                        "atomport check histogram.hlsl --groups 2",
                        "atomport check histogram.hlsl --job job.json --seed 7",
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
        VerifyOptions how = options.build();
        try (Verifier verifier = VerifierFlags.open(flags)) {
            return batch.run(flags.operands(), "checked", (shader, outcome) -> {
                Verdict verdict = verifier.check(shader.source(), shader.options(), outcome.adapt(how));
                outcome.add(verdict, verdict.lines(shader.label()));
            });
        }
    }
}
