package dev.atomport.cli.batch;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.cli.report.SideBySide;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.files.WarningPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a command has to say about one shader. It is printed later, in the order of the inputs. */
public final class ShaderOutcome {
    private static final Set<String> NOT_THE_SHADERS_FAULT =
            Set.of("include-unreadable", "cannot-list", "cannot-read", "internal-error");

    private final String file;
    private final String label;
    private final WarningPolicy policy;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<String> failedLate = new ArrayList<>();
    private final StringBuilder output = new StringBuilder();
    private ExitCode exitCode = ExitCode.OK;
    private boolean passedOver;
    private @Nullable Runnable lastStep;
    private @Nullable SideBySide shown;

    ShaderOutcome(String file, WarningPolicy policy) {
        this(file, file, policy);
    }

    ShaderOutcome(String file, String label, WarningPolicy policy) {
        this.file = file;
        this.label = label;
        this.policy = policy;
    }

    /** Adds diagnostics as -Werror and -Wno- say, and returns whether none of them is an error. */
    public boolean report(List<Diagnostic> found) {
        boolean clean = true;
        for (Diagnostic diagnostic : policy.apply(found)) {
            diagnostics.add(diagnostic);
            if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
                clean = false;
                fail(NOT_THE_SHADERS_FAULT.contains(diagnostic.code()) ? ExitCode.SURROUNDINGS : ExitCode.SHADER);
            }
        }
        return clean;
    }

    /** Adds text for standard output. */
    public void print(String text) {
        output.append(text);
    }

    public void println(String line) {
        output.append(line).append('\n');
    }

    public void fail(ExitCode code) {
        exitCode = exitCode.worse(code);
    }

    /** Adds an error about a file as a whole. */
    public void fail(ExitCode exit, String file, String code, String message) {
        diagnostics.add(
                new Diagnostic(Diagnostic.Severity.ERROR, code, message, new Location(file, 0, 0, 0, ""), List.of()));
        fail(exit);
    }

    /** Puts a source and its port, which may have failed, in the HTML report. */
    public void show(Source source, Translation port) {
        shown = new SideBySide(source, Source.of("port", port.text()), port);
    }

    /** Puts a source and a port that a person wrote in the HTML report. */
    public void show(Source source, Source port) {
        shown = new SideBySide(source, port, null);
    }

    /** Leaves a step to be taken on one thread, in the order of the inputs. */
    public void thenInOrder(Runnable step) {
        lastStep = step;
    }

    /** Marks a file that turned out to be no shader. */
    void passOver() {
        passedOver = true;
    }

    boolean passedOver() {
        return passedOver;
    }

    /** Takes a step for a shader whose own outcome has been printed already. If the step fails, so does that shader. */
    public void attemptFor(String shaderFile, Consumer<ShaderOutcome> step) {
        ShaderOutcome own = new ShaderOutcome(shaderFile, policy);
        own.attempt(() -> step.accept(own));
        diagnostics.addAll(own.diagnostics);
        fail(own.exitCode);
        if (own.exitCode != ExitCode.OK) {
            failedLate.add(shaderFile);
        }
    }

    List<String> failedLate() {
        return failedLate;
    }

    void finish() {
        if (lastStep != null) {
            attempt(lastStep);
        }
    }

    /** Whatever goes wrong fails this shader alone. */
    void attempt(Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            report(List.of(refusal.diagnostic()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError | LinkageError e) {
            CommandFailure failure = UnexpectedFailures.explain(e);
            fail(failure.exitCode(), file, failure.code(), failure.getMessage());
        }
    }

    @Nullable
    SideBySide shown() {
        return shown;
    }

    String file() {
        return file;
    }

    public String label() {
        return label;
    }

    public List<Diagnostic> diagnostics() {
        return Collections.unmodifiableList(diagnostics);
    }

    public String output() {
        return output.toString();
    }

    public ExitCode exitCode() {
        return exitCode;
    }
}
