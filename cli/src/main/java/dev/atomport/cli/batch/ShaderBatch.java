package dev.atomport.cli.batch;

import dev.atomport.Diagnostic;
import dev.atomport.cli.output.DiagnosticFormat;
import dev.atomport.cli.output.TextDiagnostics;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagGroup;
import dev.atomport.cli.usage.FlagValues;
import dev.atomport.internal.files.WarningPolicy;
import java.util.HashSet;
import java.util.List;

/** Works through a command's shaders on all cores, and prints what it finds in the order of the inputs. */
public final class ShaderBatch {
    public static final Flag THREADS = Flag.valued("--threads", "N", "work on N shaders at once (default: one a core)")
            .or("-j");
    public static final Flag FORMAT = Flag.choice(
            "--diagnostics", DiagnosticFormat.values(), "the form of the messages on standard error (default: text)");
    public static final Flag WERROR = Flag.toggle("-Werror", "treat warnings as errors");
    public static final Flag SILENCE = Flag.valued("-Wno-", "CODE", "silence the warning or note with this code");
    public static final Flag QUIET =
            Flag.toggle("--quiet", "print no progress bar and no summary").or("-q");

    /** The work on one shader. It runs on many threads at once; a {@link CommandFailure} fails just that shader. */
    @FunctionalInterface
    public interface Task {
        void run(ShaderInput shader, ShaderOutcome outcome);
    }

    private final Invocation invocation;
    private final ShaderInputs inputs;

    public ShaderBatch(Invocation invocation) {
        this.invocation = invocation;
        inputs = new ShaderInputs(invocation);
    }

    /** A command's own flags, followed by those that all commands take. */
    public static List<FlagGroup> flagsWith(Flag... own) {
        return List.of(
                FlagGroup.of("Options", own),
                ShaderFlags.READING,
                ShaderFlags.PORTING,
                BindingFlags.GROUP,
                FlagGroup.of("Messages and batches", FORMAT, WERROR, SILENCE, QUIET, THREADS));
    }

    /** Reads one more file with the command line's options, such as the port that {@code verify} is given. */
    public ShaderInput read(String operand) {
        return inputs.read(inputs.file(operand));
    }

    /**
     * Runs the task on every shader that the operands name, and ends a batch of several with a summary.
     *
     * @param done what the summary calls a shader that did not fail, such as "verified"
     */
    public ExitCode run(List<String> operands, String done, Task task) {
        FlagValues flags = invocation.flags();
        WarningPolicy policy = new WarningPolicy(flags.has(WERROR), new HashSet<>(flags.all(SILENCE)));
        TextDiagnostics printer = new TextDiagnostics(false);
        ExitCode exit = ExitCode.OK;
        for (ShaderPath file : inputs.find(operands, null)) {
            ShaderOutcome outcome = new ShaderOutcome(file.name(), policy);
            try {
                task.run(inputs.read(file), outcome);
            } catch (CommandFailure failure) {
                outcome.fail(failure.exitCode(), "cannot-proceed", failure.getMessage());
            }
            for (Diagnostic diagnostic : outcome.diagnostics()) {
                invocation.err().print(printer.render(diagnostic));
            }
            invocation.out().print(outcome.output());
            exit = exit.worse(outcome.exitCode());
        }
        return exit;
    }
}
