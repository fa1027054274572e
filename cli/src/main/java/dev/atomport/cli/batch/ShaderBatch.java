package dev.atomport.cli.batch;

import dev.atomport.Diagnostic;
import dev.atomport.cli.output.DiagnosticFormat;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagGroup;
import dev.atomport.cli.usage.FlagValues;
import dev.atomport.internal.files.Output;
import dev.atomport.internal.files.OutputFiles;
import dev.atomport.internal.files.ShaderEntries;
import dev.atomport.internal.files.WarningPolicy;
import dev.atomport.internal.pipeline.DeepStack;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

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
    /** For a command that calls {@link ShaderOutcome#show}. */
    public static final Flag REPORT =
            Flag.valued("--report", "FILE", "write an HTML page with each source and its port side by side");

    private static final int MOST_THREADS = 1024;
    /** How many files each thread may be ahead of the printing, which bounds the memory of a batch. */
    private static final int FILES_AHEAD = 16;

    private final Invocation invocation;
    private final ShaderInputs inputs;
    private final BatchOutputs outputs;
    private final WarningPolicy policy;
    private final int threads;

    /** The work on one shader. It runs on many threads at once; a {@link CommandFailure} fails just that shader. */
    @FunctionalInterface
    public interface Task {
        void run(ShaderInput shader, ShaderOutcome outcome);

        /** Called in the order of the inputs, for a file that failed or was passed over. */
        default void leftOut(ShaderPath file, boolean failed) {}

        /** Called once after the last shader. */
        default void end(ShaderOutcome outcome) {}
    }

    public ShaderBatch(Invocation invocation) {
        this.invocation = invocation;
        FlagValues flags = invocation.flags();
        inputs = new ShaderInputs(invocation);
        outputs = new BatchOutputs(invocation, new OutputFiles(inputs.filesRead()));
        policy = new WarningPolicy(flags.has(WERROR), new HashSet<>(flags.all(SILENCE)));
        threads = (int)
                flags.number(THREADS, 1, MOST_THREADS, Runtime.getRuntime().availableProcessors());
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

    public ShaderInputs inputs() {
        return inputs;
    }

    public BatchOutputs outputs() {
        return outputs;
    }

    /** Reads one more file with the command line's options, such as the port that {@code verify} is given. */
    public ShaderInput read(String operand) {
        try {
            return inputs.read(inputs.file(operand));
        } catch (CommandFailure failure) {
            throw new CommandFailure(failure.exitCode(), failure.code(), operand + ": " + failure.getMessage());
        }
    }

    /**
     * Runs the task on every shader that the operands name, and ends a batch of several with a summary.
     *
     * @param done what the summary calls a shader that did not fail, such as "verified"
     */
    public ExitCode run(List<String> operands, String done, Task task) {
        return runOn(inputs.find(operands), done, task);
    }

    public ExitCode runOn(List<ShaderPath> files, String done, Task task) {
        Output report = outputs.claim(REPORT);
        outputs.requireNoConflict();
        ExecutorService workers = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = DeepStack.newThread(work);
            thread.setDaemon(true);
            return thread;
        });
        try (BatchLog log = new BatchLog(invocation, files, done)) {
            for (Diagnostic finding : inputs.findings()) {
                ShaderOutcome outcome = new ShaderOutcome(finding.location().file(), policy);
                outcome.report(List.of(finding));
                log.addFinding(outcome);
            }
            Deque<Future<List<ShaderOutcome>>> pending = new ArrayDeque<>();
            Iterator<ShaderPath> remaining = files.iterator();
            for (ShaderPath current : files) {
                while (remaining.hasNext() && pending.size() < threads * FILES_AHEAD) {
                    ShaderPath file = remaining.next();
                    pending.add(workers.submit(() -> work(file, task)));
                }
                List<ShaderOutcome> outcomes = pending.remove().get();
                for (ShaderOutcome outcome : outcomes) {
                    outcome.finish();
                }
                log.addFile(outcomes);
                boolean failed = outcomes.stream().anyMatch(outcome -> outcome.exitCode() != ExitCode.OK);
                if (failed || outcomes.get(0).passedOver()) {
                    task.leftOut(current, failed);
                }
            }
            ShaderOutcome last = new ShaderOutcome("atomport", policy);
            last.report(inputs.lastFindings());
            last.attempt(() -> task.end(last));
            outputs.commit(last);
            return log.end(last, outputs, report);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw CommandFailure.surroundings("interrupted");
        } catch (ExecutionException e) {
            throw UnexpectedFailures.explain(Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            workers.shutdownNow();
            outputs.files().close();
        }
    }

    /** Runs a task on every shader and says nothing, for a command that must see them all before it judges one. */
    public void rehearse(List<ShaderPath> files, Task task) {
        files.forEach(file -> work(file, task));
    }

    /** One outcome for each shader in the file. */
    private List<ShaderOutcome> work(ShaderPath file, Task task) {
        List<ShaderOutcome> outcomes = new ArrayList<>();
        ShaderOutcome whole = new ShaderOutcome(file.name(), policy);
        whole.attempt(() -> {
            List<ShaderInput> shaders = inputs.shadersIn(inputs.read(file));
            List<ShaderOutcome> first = runEach(shaders, task);
            boolean doubtful = file.found() && first.size() == 1 && first.get(0).exitCode() == ExitCode.SHADER;
            outcomes.addAll(doubtful ? reconsider(shaders.get(0), first.get(0), task) : first);
        });
        return outcomes.isEmpty() ? List.of(whole) : outcomes;
    }

    /** A file that was found in a directory and failed may be a header, or hold several shaders. */
    private List<ShaderOutcome> reconsider(ShaderInput shader, ShaderOutcome failed, Task task) {
        ShaderEntries.FileKind kind = ShaderEntries.explain(failed.diagnostics(), shader.source(), shader.options());
        return switch (kind) {
            case FAULTY -> List.of(failed);
            case SEVERAL_ENTRIES -> runEach(ShaderInputs.eachEntry(shader), task);
            case HEADER, HIDDEN_ENTRY -> {
                ShaderOutcome header = new ShaderOutcome(shader.label(), policy);
                if (kind == ShaderEntries.FileKind.HEADER
                        || header.report(List.of(ShaderEntries.passedOver(shader.source())))) {
                    header.passOver();
                }
                yield List.of(header);
            }
        };
    }

    private List<ShaderOutcome> runEach(List<ShaderInput> shaders, Task task) {
        List<ShaderOutcome> outcomes = new ArrayList<>();
        for (ShaderInput shader : shaders) {
            ShaderOutcome outcome = new ShaderOutcome(
                    shader.file().name(), shader.label(), shader.oneOfSeveral() ? policy.forOneOfSeveral() : policy);
            outcome.attempt(() -> task.run(shader, outcome));
            outcomes.add(outcome);
        }
        return outcomes;
    }
}
