package dev.atomport.cli;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Project;
import dev.atomport.ProjectPort;
import dev.atomport.ProjectResult;
import dev.atomport.ProjectShader;
import dev.atomport.Reporter;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderOutcome;
import dev.atomport.cli.report.SideBySide;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagValues;
import dev.atomport.verify.Verdict;
import dev.atomport.verify.Verifier;
import dev.atomport.verify.VerifyOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** {@code atomport verify}. */
final class VerifyCommand implements Command {
    private static final int MOST_INPUTS = 100_000;
    private static final Flag PORT = Flag.valued(
            "--port", "FILE|DIR", "the port, in either language; or the directory that holds the sources' ports");
    private static final Flag REQUIRE = Flag.choice("--require", List.of("proof"), "fail a port that is not proved");
    private static final Flag SEED =
            Flag.valued("--seed", "N", "chooses the generated inputs and schedules (default: 0)");
    private static final Flag INPUTS =
            Flag.valued("--inputs", "N", "how many inputs to generate (default: 3 to 64, by their cost and reach)");
    private static final Flag SAVE_JOB =
            Flag.valued("--save-job", "DIR", "on a difference, write a job that reproduces it into DIR");

    private static final Flag KEEP_INCLUDES = Flag.toggle(
            "--keep-includes", "verify the ports with their headers as files, shared as translate shares them");

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "SOURCE [PORT] [--job JOB.json]",
                "Ports a shader unless PORT is given, compares the two interfaces, validates the port, then tries"
                        + " to prove it. Without a proof, or with --job, --inputs or --device, it runs both"
                        + " on several inputs and schedules and compares their results. Two files in different"
                        + " languages are a source and its port; any other inputs are a batch of sources.",
                ShaderBatch.flagsWith(
                        VerifierFlags.JOB,
                        VerifierFlags.GROUPS,
                        PORT,
                        REQUIRE,
                        SEED,
                        INPUTS,
                        SAVE_JOB,
                        KEEP_INCLUDES,
                        VerifierFlags.DEVICE,
                        VerifierFlags.VALIDATOR,
                        VerifierFlags.IMAGE,
                        ShaderBatch.REPORT),
                List.of(
                        "atomport verify histogram.hlsl",
                        "atomport verify histogram.hlsl by-hand.comp --save-job difference",
                        "atomport verify shaders --port ported --require proof",
                        "atomport verify shaders --report report.html"));
    }

    @Override
    public ExitCode run(Invocation invocation) {
        FlagValues flags = invocation.flags();
        ShaderBatch batch = new ShaderBatch(invocation);
        List<String> operands = flags.operands();
        String named = flags.value(PORT);
        if (named != null
                && !named.isEmpty()
                && Files.isDirectory(invocation.directory().resolve(named))) {
            return verifyTree(batch, Path.of(named));
        } else if (named != null && operands.size() != 1) {
            throw CommandFailure.usage("--port goes with one source, unless it names a directory");
        }
        boolean paired = named == null && isPair(invocation, batch);
        Source port = paired || named != null ? batch.read(named == null ? operands.get(1) : named) : null;
        VerifyOptions how = options(batch);
        if (port != null && flags.has(KEEP_INCLUDES)) {
            throw CommandFailure.usage("--keep-includes shapes atomport's own port, so it does not go with a PORT");
        }
        batch.builder().linkStages(false);
        Project project = batch.project(paired ? operands.subList(0, 1) : operands);
        try (Verifier verifier = VerifierFlags.open(flags)) {
            return batch.runOn(project, "verified", new ShaderBatch.Task() {
                @Override
                public void run(ProjectShader input, ShaderOutcome outcome) {
                    Verdict verdict;
                    if (port == null) {
                        Translation own = project.translate(input);
                        outcome.show(SideBySide.of(input.source(), own));
                        verdict = verifier.verify(input.source(), input.options(), own, outcome.adapt(how));
                    } else {
                        outcome.show(SideBySide.of(input.source(), port));
                        verdict = verifier.verify(input.source(), input.options(), port, outcome.adapt(how));
                    }
                    tell(invocation, input, verdict, outcome);
                }

                @Override
                public void end(ProjectResult result, Reporter reporter) {
                    if (port == null
                            && operands.size() == 2
                            && Files.isDirectory(invocation.directory().resolve(operands.get(1)))) {
                        reporter.report(List.of(Diagnostic.about(
                                operands.get(1),
                                Diagnostic.Severity.NOTE,
                                "ported-afresh",
                                "its shaders were taken as sources and ported afresh; if they are the ports of "
                                        + operands.get(0) + ", name it with --port")));
                    }
                }
            });
        }
    }

    private static VerifyOptions options(ShaderBatch batch) {
        FlagValues flags = batch.invocation().flags();
        VerifyOptions how = VerifierFlags.options(batch)
                .seed(flags.number(SEED, 0, Integer.MAX_VALUE, 0))
                .inputs((int) flags.number(INPUTS, 1, MOST_INPUTS, 0))
                .requireProof(flags.has(REQUIRE))
                .build();
        if (flags.has(INPUTS) && flags.has(VerifierFlags.JOB)) {
            throw CommandFailure.usage("--inputs counts generated inputs, so it does not go with --job");
        }
        return how;
    }

    /** Each source is ported only to learn the name and the switches of its port, which is then read from its file. */
    private static ExitCode verifyTree(ShaderBatch batch, Path root) {
        Invocation invocation = batch.invocation();
        VerifyOptions how = options(batch);
        PortTree tree = new PortTree(invocation, batch.files(), root);
        batch.builder().outputDirectory(root);
        Project project = batch.project(invocation.flags().operands());
        try (Verifier verifier = VerifierFlags.open(invocation.flags())) {
            return batch.runOn(project, "verified", new ShaderBatch.Task() {
                @Override
                public void run(ProjectShader input, ShaderOutcome outcome) {
                    ProjectPort port = project.port(input);
                    if (!port.translation().succeeded()) {
                        outcome.reporter().report(port.translation().diagnostics());
                        return;
                    }
                    tree.read(port, outcome.reporter()).ifPresent(file -> {
                        outcome.show(SideBySide.of(input.source(), file));
                        tell(invocation, input, verifier.verify(port, file, outcome.adapt(how)), outcome);
                    });
                }

                @Override
                public void end(ProjectResult result, Reporter reporter) {
                    tree.reportOrphans(project, result, reporter);
                }
            });
        }
    }

    private static void tell(Invocation invocation, ProjectShader input, Verdict verdict, ShaderOutcome outcome) {
        outcome.judge(verdict, input.label());
        verdict.reproduction().ifPresent(reproduction -> save(invocation, input, reproduction, outcome));
    }

    private static boolean isPair(Invocation invocation, ShaderBatch batch) {
        List<String> operands = invocation.flags().operands();
        if (operands.size() != 2 || operands.contains("-")) {
            return operands.size() == 2 && !operands.get(0).equals(operands.get(1));
        }
        Set<Language> languages = EnumSet.noneOf(Language.class);
        for (String operand : operands) {
            if (Files.isDirectory(invocation.directory().resolve(operand))) {
                return false;
            }
            languages.add(Atomport.languageOf(batch.read(operand), Options.defaults()));
        }
        return languages.size() == 2;
    }

    private static void save(
            Invocation invocation, ProjectShader input, Verdict.Reproduction reproduction, ShaderOutcome outcome) {
        Path directory = invocation.path(SAVE_JOB);
        if (directory == null) {
            outcome.println(input.label() + ": --save-job DIR writes a job that reproduces this");
            return;
        }
        String stem = input.file().relativePath()
                + input.options().entry().map(entry -> "." + entry).orElse("");
        Path job = directory.resolve(stem + ".json");
        reproduction
                .files(String.valueOf(Path.of(stem).getFileName()), input.label())
                .forEach((name, bytes) -> outcome.reporter()
                        .write(job.resolveSibling(name), bytes, input.file().name()));
        outcome.println(input.label() + ": --job " + invocation.display(job) + " reproduces this");
    }
}
