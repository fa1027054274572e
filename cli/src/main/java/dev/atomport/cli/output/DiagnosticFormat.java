package dev.atomport.cli.output;

/** The forms that diagnostics are printed in. */
public enum DiagnosticFormat {
    TEXT,
    GCC,
    MSVC,
    JSON,
    SARIF
}
