package dev.atomport.cli.batch;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.internal.files.WarningPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What a command has to say about one shader. It is printed later, in the order of the inputs. */
public final class ShaderOutcome {
    private final String label;
    private final WarningPolicy policy;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final StringBuilder output = new StringBuilder();
    private ExitCode exitCode = ExitCode.OK;

    ShaderOutcome(String label, WarningPolicy policy) {
        this.label = label;
        this.policy = policy;
    }

    /** Adds diagnostics as -Werror and -Wno- say, and returns whether none of them is an error. An error is exit 1. */
    public boolean report(List<Diagnostic> found) {
        boolean clean = true;
        for (Diagnostic diagnostic : policy.apply(found)) {
            diagnostics.add(diagnostic);
            clean &= diagnostic.severity() != Diagnostic.Severity.ERROR;
        }
        if (!clean) {
            fail(ExitCode.SHADER);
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

    /** Adds an error about the file as a whole. */
    public void fail(ExitCode exit, String code, String message) {
        diagnostics.add(
                new Diagnostic(Diagnostic.Severity.ERROR, code, message, new Location(label, 0, 0, 0, ""), List.of()));
        fail(exit);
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
