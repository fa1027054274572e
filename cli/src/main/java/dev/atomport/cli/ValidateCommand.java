package dev.atomport.cli;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.verify.Verdict;
import dev.atomport.verify.Verifier;
import dev.atomport.verify.VerifyOptions;
import java.util.List;

/** {@code atomport validate}. */
final class ValidateCommand implements Command {
    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "INPUT...",
                "Checks shaders as they are, without porting them: GLSL with glslang, and HLSL with DXC. Without DXC,"
                        + " HLSL is only type-checked by atomport, and the result says so.",
                ShaderBatch.flagsWith(VerifierFlags.VALIDATOR, VerifierFlags.IMAGE),
                List.of(
                        "atomport validate histogram.comp",
                        "atomport validate ported --target opengl",
                        "atomport validate shaders --validator container"));
    }

    @Override
    public ExitCode run(Invocation invocation) {
        ShaderBatch batch = new ShaderBatch(invocation);
        try (Verifier verifier = VerifierFlags.open(invocation.flags())) {
            return batch.run(invocation.flags().operands(), "passed", (shader, outcome) -> {
                Verdict verdict =
                        verifier.validate(shader.source(), shader.options(), outcome.adapt(VerifyOptions.defaults()));
                outcome.add(verdict, verdict.lines(shader.label()));
            });
        }
    }
}
