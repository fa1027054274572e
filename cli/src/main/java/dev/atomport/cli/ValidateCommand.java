package dev.atomport.cli;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderInput;
import dev.atomport.cli.batch.ShaderOutcome;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.validate.Candidate;
import dev.atomport.internal.validate.SourceCandidates;
import dev.atomport.internal.validate.Validator;
import dev.atomport.internal.validate.Verdict;
import java.util.List;

/** {@code atomport validate}. */
final class ValidateCommand implements Command {
    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "INPUT...",
                "Checks shaders as they are, without porting them: GLSL with glslang, and HLSL with DXC. Without DXC,"
                        + " HLSL is only type-checked by atomport, and the result says so.",
                ShaderBatch.flagsWith(ValidatorFlags.VALIDATOR, ValidatorFlags.IMAGE),
                List.of(
                        "atomport validate histogram.comp",
                        "atomport validate ported --target opengl",
                        "atomport validate shaders --validator container"));
    }

    @Override
    public ExitCode run(Invocation invocation) {
        ShaderBatch batch = new ShaderBatch(invocation);
        try (Validator validator = ValidatorFlags.open(invocation)) {
            return batch.run(
                    invocation.flags().operands(), "passed", (shader, outcome) -> validate(validator, shader, outcome));
        }
    }

    private static void validate(Validator validator, ShaderInput shader, ShaderOutcome outcome) {
        Diagnostics diagnostics = new Diagnostics();
        Candidate candidate = SourceCandidates.of(shader.source(), shader.options(), diagnostics);
        if (candidate == null) {
            outcome.report(diagnostics.list());
            return;
        }
        Verdict verdict = validator.validate(candidate);
        outcome.report(verdict.diagnostics());
        outcome.println(shader.label() + ": " + verdict.summary());
        if (verdict.failed()) {
            outcome.fail(ExitCode.SHADER);
        }
    }
}
