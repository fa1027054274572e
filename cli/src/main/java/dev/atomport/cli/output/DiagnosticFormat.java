package dev.atomport.cli.output;

import java.io.PrintStream;
import java.nio.file.Path;

/** The forms that diagnostics are printed in. */
public enum DiagnosticFormat {
    TEXT,
    GCC,
    MSVC,
    MSCOMPILE,
    JSON,
    SARIF;

    /** Whether the diagnostics make up one document, which nothing else on the stream may disturb. */
    public boolean isDocument() {
        return this == JSON || this == SARIF;
    }

    /** Relative file names start from {@code directory}. */
    public DiagnosticSink open(PrintStream stream, Path directory, boolean colour) {
        return switch (this) {
            case TEXT -> new TextDiagnostics(stream, colour);
            case GCC, MSVC, MSCOMPILE -> new LineDiagnostics(stream, directory, this);
            case JSON -> JsonDiagnostics.to(stream);
            case SARIF -> SarifDiagnostics.to(stream, directory);
        };
    }
}
