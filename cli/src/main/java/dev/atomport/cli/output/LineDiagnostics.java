package dev.atomport.cli.output;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.cli.usage.Flag;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * One line for each diagnostic and related place, as GCC or MSVC prints them. Paths are absolute and every line has a
 * position, so that an IDE can follow it from any directory.
 */
final class LineDiagnostics implements DiagnosticSink {
    private final PrintStream stream;
    private final Path directory;
    private final DiagnosticFormat format;

    LineDiagnostics(PrintStream stream, Path directory, DiagnosticFormat format) {
        this.stream = stream;
        this.directory = directory;
        this.format = format;
    }

    @Override
    public void add(Diagnostic diagnostic) {
        print(diagnostic.location(), diagnostic.severity(), diagnostic.code(), diagnostic.message());
        for (Diagnostic.Related related : diagnostic.related()) {
            print(related.location(), Diagnostic.Severity.NOTE, diagnostic.code(), related.message());
        }
    }

    private void print(Location at, Diagnostic.Severity severity, String code, String message) {
        int line = Math.max(1, at.line());
        int column = Math.max(1, at.column());
        String kind = Flag.spelling(severity);
        String place = absolute(at.file())
                + (format == DiagnosticFormat.GCC ? ":" + line + ":" + column : "(" + line + "," + column + ")");
        String text = place + ": "
                + switch (format) {
                    case MSVC -> kind + " " + code + ": " + message;
                    // VS Code's $msCompile knows no notes, and only codes of one or two letters and a number.
                    case MSCOMPILE ->
                        (severity == Diagnostic.Severity.NOTE ? "info" : kind) + " AP1: " + message + " [" + code + "]";
                    default -> kind + ": " + message + " [" + code + "]";
                };
        stream.print(TextDiagnostics.printable(text.replace('\n', ' ')) + "\n");
    }

    private String absolute(String file) {
        try {
            return file.startsWith("<")
                    ? file
                    : directory.resolve(file).normalize().toString();
        } catch (InvalidPathException e) {
            return file;
        }
    }
}
