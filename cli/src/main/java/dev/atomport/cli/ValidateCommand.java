package dev.atomport.cli;

import dev.atomport.Atomport;
import dev.atomport.Options;
import dev.atomport.ProjectShader;
import dev.atomport.Translation;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderOutcome;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.switches.Configuration;
import dev.atomport.internal.switches.Merger;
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

    private static void validate(Validator validator, ProjectShader shader, ShaderOutcome outcome) {
        Options options = shader.options();
        if (!Merger.keepsSwitches(options)) {
            validate(validator, shader, options, shader.label(), outcome);
            return;
        }
        // Porting is what finds the switches and their values.
        Translation port = Atomport.translate(shader.source(), options);
        if (outcome.reporter().report(port.diagnostics())) {
            for (Configuration configuration : Configuration.of(port)) {
                validate(
                        validator,
                        shader,
                        configuration.appliedTo(options),
                        shader.label() + " (" + configuration + ")",
                        outcome);
            }
        }
    }

    private static void validate(
            Validator validator, ProjectShader shader, Options options, String label, ShaderOutcome outcome) {
        Diagnostics diagnostics = new Diagnostics();
        Candidate candidate = SourceCandidates.of(shader.source(), options, diagnostics);
        if (candidate == null) {
            outcome.reporter().report(diagnostics.list());
            return;
        }
        Verdict verdict = validator.validate(candidate);
        outcome.reporter().report(verdict.diagnostics());
        outcome.println(label + ": " + verdict.summary());
        if (verdict.failed()) {
            outcome.reporter().fail();
        }
    }
}
