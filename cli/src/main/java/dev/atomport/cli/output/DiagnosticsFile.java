package dev.atomport.cli.output;

import dev.atomport.Diagnostic;
import dev.atomport.verify.Verdict;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Gathers the content of a file from the diagnostics that it passes on. */
public final class DiagnosticsFile implements DiagnosticSink {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final DiagnosticSink file;
    private final DiagnosticSink shown;

    public DiagnosticsFile(DiagnosticFormat format, Path directory, DiagnosticSink shown) {
        file = format.open(new PrintStream(bytes, true, StandardCharsets.UTF_8), directory, false);
        this.shown = shown;
    }

    @Override
    public void add(Diagnostic diagnostic) {
        file.add(diagnostic);
        shown.add(diagnostic);
    }

    @Override
    public void add(Diagnostic error, String source, String entry) {
        file.add(error, source, entry);
        shown.add(error, source, entry);
    }

    @Override
    public void add(String shader, Verdict verdict) {
        file.add(shader, verdict);
        shown.add(shader, verdict);
    }

    /** Ends the file with some that have not been shown yet. */
    public byte[] content(List<Diagnostic> last) {
        last.forEach(file::add);
        file.end();
        return bytes.toByteArray();
    }

    @Override
    public void end() {
        shown.end();
    }
}
