package dev.atomport.cli.output;

import dev.atomport.Diagnostic;

/** Takes the diagnostics of one run. */
@FunctionalInterface
public interface DiagnosticSink {
    void add(Diagnostic diagnostic);

    /** Called after the last one. */
    default void end() {}
}
