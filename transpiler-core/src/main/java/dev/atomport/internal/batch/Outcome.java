package dev.atomport.internal.batch;

import dev.atomport.AtomportException;
import dev.atomport.Diagnostic;
import dev.atomport.Fault;
import dev.atomport.ProjectShader;
import dev.atomport.Reporter;
import dev.atomport.ShaderResult;
import dev.atomport.WarningPolicy;
import dev.atomport.internal.diagnostic.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What is said about one shader while it is worked on, or about the batch after the last one. */
final class Outcome<T> implements Reporter {
    private static final Set<String> NOT_THE_SHADERS_FAULT =
            Set.of("include-unreadable", "cannot-list", "cannot-read", "internal-error");

    final String file;
    final List<Diagnostic> diagnostics = new ArrayList<>();
    /** The files of the shaders that failed after their own results were given. */
    final List<String> failedLate = new ArrayList<>();

    @Nullable
    ShaderInput shader;

    @Nullable
    T value;

    @Nullable
    Fault fault;

    @Nullable
    AtomportException failure;

    boolean passedOver;
    /** A step to be taken on one thread, in the order of the inputs. */
    @Nullable
    Runnable inOrder;

    private final WarningPolicy policy;
    private final BatchOutputs outputs;

    private record Result<T>(
            String label,
            Optional<ProjectShader> shader,
            Optional<T> value,
            List<Diagnostic> diagnostics,
            Optional<Fault> fault,
            Optional<AtomportException> failure,
            boolean passedOver)
            implements ShaderResult<T> {}

    Outcome(String file, WarningPolicy policy, BatchOutputs outputs) {
        this.file = file;
        this.policy = policy;
        this.outputs = outputs;
    }

    @Override
    public boolean report(List<Diagnostic> found) {
        boolean clean = true;
        for (Diagnostic diagnostic : policy.apply(found)) {
            diagnostics.add(diagnostic);
            if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
                clean = false;
                blame(NOT_THE_SHADERS_FAULT.contains(diagnostic.code()) ? Fault.SURROUNDINGS : Fault.SHADER);
            }
        }
        return clean;
    }

    @Override
    public WarningPolicy warnings() {
        return policy;
    }

    @Override
    public void fail() {
        blame(Fault.SHADER);
    }

    @Override
    public void fail(Throwable thrown) {
        if (thrown instanceof Refusal refusal) {
            report(List.of(refusal.diagnostic()));
            return;
        }
        AtomportException reason = AtomportException.of(thrown);
        diagnostics.add(Diagnostic.about(file, Diagnostic.Severity.ERROR, reason.code(), reason.getMessage()));
        failure = failure == null ? reason : failure;
        blame(reason.fault());
    }

    void blame(@Nullable Fault other) {
        if (other != null && (fault == null || other.compareTo(fault) > 0)) {
            fault = other;
        }
    }

    @Override
    public void write(Path file, byte[] content, String owner) {
        outputs.fill(outputs.claim(file, owner, null), content);
    }

    @Override
    public void compare(Path file, byte[] content, String owner) {
        outputs.compare(outputs.claim(file, owner, null), content, this);
    }

    /** Whatever goes wrong fails this shader alone. */
    void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError | LinkageError e) {
            fail(e);
        }
    }

    /** Takes a step for a shader whose own result has been given already. If the step fails, so does that shader. */
    void attemptFor(String shaderFile, Consumer<Outcome<T>> step) {
        Outcome<T> own = new Outcome<>(shaderFile, policy, outputs);
        own.attempt(() -> step.accept(own));
        diagnostics.addAll(own.diagnostics);
        failure = failure == null ? own.failure : failure;
        blame(own.fault);
        if (own.fault != null) {
            failedLate.add(shaderFile);
        }
    }

    /** Takes the step that was left for the order of the inputs. */
    ShaderResult<T> finish() {
        if (inOrder != null) {
            attempt(inOrder);
        }
        return new Result<>(
                shader == null ? file : shader.label(),
                Optional.ofNullable(shader),
                Optional.ofNullable(value),
                List.copyOf(diagnostics),
                Optional.ofNullable(fault),
                Optional.ofNullable(failure),
                passedOver);
    }
}
