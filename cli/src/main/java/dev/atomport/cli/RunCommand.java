package dev.atomport.cli;

import dev.atomport.AtomportException;
import dev.atomport.ProjectShader;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderOutcome;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagValues;
import dev.atomport.cli.usage.Suggestions;
import dev.atomport.verify.RunVerdict;
import dev.atomport.verify.Verifier;
import dev.atomport.verify.VerifyOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code atomport run}. */
final class RunCommand implements Command {
    private static final int LINES_SHOWN = 32;
    private static final Flag SEED =
            Flag.valued("--seed", "N", "the schedule: 0 in order (default), 1 reversed, 2 lockstep, others random");
    private static final Flag TRACE =
            Flag.valued("--trace", "NAME", "list the accesses to one resource or shared variable");
    private static final Flag DUMP = Flag.valued("--dump", "DIR", "write each resource's bytes as DIR/NAME.bin");
    private static final Flag PNG = Flag.valued("--png", "NAME=FILE", "write an image resource as a PNG file");
    private static final Flag ALL =
            Flag.toggle("--all", "print all results, not just the first " + LINES_SHOWN + " lines of each resource");

    /** A PNG file, and the name of the image that goes to it. */
    private record Picture(Path file, String image) {}

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "SHADER [--job JOB.json] [--dump DIR]",
                "Runs a shader on the CPU emulator, prints what it wrote, and holds that against the job's"
                        + " expectations. It does not look for races; 'atomport check' does.",
                ShaderBatch.flagsWith(
                        VerifierFlags.JOB, VerifierFlags.GROUPS, SEED, TRACE, DUMP, PNG, ALL, VerifierFlags.DEVICE),
                List.of(
                        "atomport run histogram.hlsl --groups 4",
                        "atomport run histogram.hlsl --job job.json --dump results",
                        "atomport run blur.comp --job job.json --png target=blurred.png"));
    }

    @Override
    public ExitCode run(Invocation invocation) {
        List<String> operands = invocation.flags().operands();
        if (operands.size() != 1 || Files.isDirectory(invocation.directory().resolve(operands.get(0)))) {
            throw CommandFailure.usage("run takes one shader");
        }
        ShaderBatch batch = new ShaderBatch(invocation);
        VerifyOptions how = VerifierFlags.options(batch).build();
        try (Verifier verifier = VerifierFlags.open(invocation.flags())) {
            return batch.run(
                    operands,
                    "run",
                    (shader, outcome) -> execute(invocation, verifier, shader, outcome.adapt(how), outcome));
        }
    }

    private static void execute(
            Invocation invocation,
            Verifier verifier,
            ProjectShader shader,
            VerifyOptions given,
            ShaderOutcome outcome) {
        FlagValues flags = invocation.flags();
        VerifyOptions.Builder how = given.toBuilder();
        String traced = flags.value(TRACE);
        if (traced != null) {
            how.trace(traced);
        }
        List<Picture> pictures = List.of();
        if (flags.has(SEED) || flags.has(PNG)) {
            // A mistake in these is found before a run that may be long, and after those in the shader and the job.
            RunVerdict start = verifier.prepare(shader.source(), shader.options(), given);
            if (!start.finished()) {
                outcome.add(start, List.of());
                return;
            }
            try {
                if (flags.has(SEED)) {
                    how.seed(flags.number(SEED, Long.MIN_VALUE, Long.MAX_VALUE, 0));
                }
                pictures = pictures(flags, start);
            } catch (AtomportException wrong) {
                outcome.add(start, List.of());
                throw wrong;
            }
        }
        RunVerdict run = verifier.run(shader.source(), shader.options(), how.build());
        List<String> lines = new ArrayList<>();
        for (RunVerdict.Contents resource : run.resources()) {
            lines.addAll(
                    resource.isResult() ? resource.lines(flags.has(ALL) ? Integer.MAX_VALUE : LINES_SHOWN) : List.of());
        }
        lines.addAll(run.summary().lines().toList());
        outcome.add(run, lines);
        for (Picture picture : pictures) {
            run.resource(picture.image())
                    .ifPresent(image -> outcome.reporter().write(picture.file(), image.png(), PNG.name()));
        }
        Path dump = invocation.path(DUMP);
        if (dump != null) {
            for (RunVerdict.Contents resource : run.resources()) {
                outcome.reporter().write(dump.resolve(resource.name() + ".bin"), resource.bytes(), DUMP.name());
            }
        }
    }

    private static List<Picture> pictures(FlagValues flags, RunVerdict start) {
        List<Picture> pictures = new ArrayList<>();
        for (String request : flags.all(PNG)) {
            int equals = request.indexOf('=');
            if (equals < 1 || equals == request.length() - 1) {
                throw CommandFailure.usage("--png takes NAME=FILE, not '" + request + "'");
            }
            String name = request.substring(0, equals);
            RunVerdict.Contents resource = start.resource(name).orElse(null);
            if (resource == null || !resource.isImage()) {
                List<String> names = start.resources().stream()
                        .map(RunVerdict.Contents::name)
                        .toList();
                throw CommandFailure.usage("--png: there is no image '" + name + "'"
                        + (resource == null ? Suggestions.forWord(name, names) : ""));
            }
            pictures.add(new Picture(Path.of(request.substring(equals + 1)), name));
        }
        return pictures;
    }
}
