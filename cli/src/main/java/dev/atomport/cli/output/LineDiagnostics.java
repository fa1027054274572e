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
    private final boolean msvc;

    LineDiagnostics(PrintStream stream, Path directory, boolean msvc) {
        this.stream = stream;
        this.directory = directory;
        this.msvc = msvc;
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
        String text = msvc
                ? absolute(at.file()) + "(" + line + "," + column + "): " + kind + " " + code + ": " + message
                : absolute(at.file()) + ":" + line + ":" + column + ": " + kind + ": " + message + " [" + code + "]";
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
