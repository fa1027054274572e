package dev.atomport.internal.batch;

import dev.atomport.AtomportException;
import dev.atomport.Fault;
import dev.atomport.Project;
import dev.atomport.ProjectFile;
import dev.atomport.ProjectListener;
import dev.atomport.ProjectResult;
import dev.atomport.ShaderResult;
import dev.atomport.WarningPolicy;
import dev.atomport.internal.files.Output;
import dev.atomport.internal.files.ShaderEntries;
import dev.atomport.internal.pipeline.DeepStack;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** One run through a project's shaders on many threads, which gives what it finds in the order of the inputs. */
public final class Batch<T> {
    /** How many files each thread may be ahead of the listener, which bounds the memory of a batch. */
    private static final int FILES_AHEAD = 16;

    final BatchOutputs outputs;
    /** The files and directories that failed. */
    final List<ShaderPath> failedFiles = new ArrayList<>();
    /** The files of ports and kept headers. */
    final List<Output> ports = new ArrayList<>();

    private final ShaderInputs inputs;
    private final WarningPolicy policy;
    private final List<ShaderPath> passedOver = new ArrayList<>();
    /** For each shader that has not failed, its file. */
    private final List<String> succeeded = new ArrayList<>();
    /** What no listener is given. It has the worst fault of all. */
    private final Outcome<T> last;

    private int failed;

    /** The work on the shaders. */
    @FunctionalInterface
    interface Work<T> {
        void run(ShaderInput shader, Outcome<T> outcome);

        /** The step that stands for all work on a file, if it needs none. */
        default @Nullable Runnable shortcut(ShaderPath file) {
            return null;
        }

        /** Called once after the last shader. */
        default void end(Outcome<T> last) {}
    }

    public Batch(ShaderInputs inputs) {
        this.inputs = inputs;
        policy = inputs.settings.warnings();
        outputs = new BatchOutputs(inputs);
        last = new Outcome<>("atomport", policy, outputs);
    }

    public ProjectResult run(Project.Task<T> task, ProjectListener<T> listener) {
        return runWork((shader, outcome) -> outcome.value = task.run(shader, outcome), listener);
    }

    /** Without a listener, the result has every diagnostic. */
    ProjectResult runWork(Work<T> work, @Nullable ProjectListener<T> listener) {
        outputs.reserve();
        int threads = inputs.settings.threads();
        ExecutorService workers = newWorkers();
        try {
            start(listener);
            Deque<Future<List<Outcome<T>>>> pending = new ArrayDeque<>();
            Iterator<ShaderPath> remaining = inputs.files.iterator();
            for (ShaderPath current : inputs.files) {
                while (remaining.hasNext() && pending.size() / FILES_AHEAD < threads) {
                    ShaderPath file = remaining.next();
                    Runnable shortcut = work.shortcut(file);
                    pending.add(workers.submit(() -> outcomesOf(file, work, shortcut)));
                }
                finish(current, pending.remove().get(), listener);
            }
            last.report(inputs.boundNames.notes());
            last.attempt(() -> work.end(last));
            outputs.commit(last);
            return end(listener);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AtomportException(Fault.SURROUNDINGS, "interrupted");
        } catch (ExecutionException e) {
            throw AtomportException.of(Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            workers.shutdownNow();
            outputs.files.close();
        }
    }

    ExecutorService newWorkers() {
        return Executors.newFixedThreadPool(inputs.settings.threads(), job -> {
            Thread thread = DeepStack.newThread(job);
            thread.setDaemon(true);
            return thread;
        });
    }

    private void start(@Nullable ProjectListener<T> listener) {
        failedFiles.addAll(inputs.unusable);
        failed = inputs.unusable.size();
        last.report(inputs.findings());
        if (listener != null) {
            listener.started(List.copyOf(last.diagnostics));
            last.diagnostics.clear();
        }
    }

    private void finish(ShaderPath file, List<Outcome<T>> outcomes, @Nullable ProjectListener<T> listener) {
        List<ShaderResult<T>> results = new ArrayList<>();
        int failedBefore = failed;
        for (Outcome<T> outcome : outcomes) {
            results.add(outcome.finish());
            last.blame(outcome.fault);
            last.diagnostics.addAll(listener == null ? outcome.diagnostics : List.of());
            if (outcome.passedOver) {
                passedOver.add(file);
            } else if (outcome.fault == null) {
                succeeded.add(file.name());
            } else {
                failed++;
            }
        }
        if (failed > failedBefore) {
            failedFiles.add(file);
        }
        if (listener != null) {
            listener.finished(file, Collections.unmodifiableList(results));
        }
    }

    private ProjectResult end(@Nullable ProjectListener<T> listener) {
        if (listener != null) {
            try {
                listener.ended(result(), last);
            } catch (AtomportException | OutOfMemoryError e) {
                last.fail(e);
            }
            outputs.commit(last);
        }
        return result();
    }

    ProjectResult result() {
        for (String file : last.failedLate) {
            failed += succeeded.remove(file) ? 1 : 0;
        }
        last.failedLate.clear();
        List<ProjectFile> unported = new ArrayList<>(failedFiles);
        unported.addAll(passedOver);
        List<Path> unwritten = new ArrayList<>();
        for (Output port : ports) {
            if (port.changes()) {
                unwritten.add(port.file());
            }
        }
        List<Path> inUse = new ArrayList<>(inputs.filesRead);
        inUse.addAll(outputs.files.claimed());
        return new BatchResult(
                List.copyOf(last.diagnostics),
                Optional.ofNullable(last.fault),
                Optional.ofNullable(last.failure),
                succeeded.size(),
                failed,
                passedOver.size(),
                outputs.files.isRefused(),
                List.copyOf(unported),
                List.copyOf(unwritten),
                inputs.settings.directory(),
                inUse);
    }

    /** Works on a file and says nothing, for what must see all shaders before it gives one. Returns the values. */
    List<T> rehearse(ShaderPath file, Work<T> work) {
        List<T> values = new ArrayList<>();
        for (Outcome<T> outcome : outcomesOf(file, work, null)) {
            if (outcome.value != null) {
                values.add(outcome.value);
            }
        }
        return values;
    }

    /** One outcome for each shader in the file. */
    private List<Outcome<T>> outcomesOf(ShaderPath file, Work<T> work, @Nullable Runnable shortcut) {
        List<Outcome<T>> outcomes = new ArrayList<>();
        Outcome<T> whole = new Outcome<>(file.name(), policy, outputs);
        whole.inOrder = shortcut;
        if (shortcut == null) {
            whole.attempt(() -> {
                List<ShaderInput> shaders = inputs.shadersIn(inputs.read(file));
                List<Outcome<T>> first = runEach(shaders, work);
                boolean doubtful = file.found() && first.size() == 1 && first.get(0).fault == Fault.SHADER;
                outcomes.addAll(doubtful ? reconsider(shaders.get(0), first.get(0), work) : first);
            });
        }
        return outcomes.isEmpty() ? List.of(whole) : outcomes;
    }

    /** A file that was found in a directory and failed may be a header, or hold several shaders. */
    private List<Outcome<T>> reconsider(ShaderInput shader, Outcome<T> failure, Work<T> work) {
        ShaderEntries.FileKind kind = ShaderEntries.explain(failure.diagnostics, shader.source(), shader.options());
        return switch (kind) {
            case FAULTY -> List.of(failure);
            case SEVERAL_ENTRIES -> runEach(ShaderInputs.eachEntry(shader), work);
            case HEADER, HIDDEN_ENTRY -> {
                Outcome<T> header = outcomeFor(shader);
                header.passedOver = kind == ShaderEntries.FileKind.HEADER
                        || header.report(List.of(ShaderEntries.passedOver(shader.source())));
                yield List.of(header);
            }
        };
    }

    private List<Outcome<T>> runEach(List<ShaderInput> shaders, Work<T> work) {
        List<Outcome<T>> outcomes = new ArrayList<>();
        for (ShaderInput shader : shaders) {
            Outcome<T> outcome = outcomeFor(shader);
            outcome.attempt(() -> work.run(shader, outcome));
            outcomes.add(outcome);
        }
        return outcomes;
    }

    private Outcome<T> outcomeFor(ShaderInput shader) {
        // Where entry points are taken one by one or listed, it is no news that each port lacks the others.
        boolean chosen =
                shader.oneOfSeveral() || !shader.options().permutations().isEmpty();
        WarningPolicy own = chosen ? policy.silencing("other-entry-dropped") : policy;
        Outcome<T> outcome = new Outcome<>(shader.file().name(), own, outputs);
        outcome.shader = shader;
        return outcome;
    }
}
