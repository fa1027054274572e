package dev.atomport.cli.output;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.verify.Verdict;
import java.util.ArrayList;
import java.util.List;

/** Takes the diagnostics of one run. */
@FunctionalInterface
public interface DiagnosticSink {
    void add(Diagnostic diagnostic);

    /** For an error in one of the several entry points of a file. */
    default void add(Diagnostic error, String file, String entry) {
        List<Diagnostic.Related> related = new ArrayList<>(error.related());
        related.add(new Diagnostic.Related("for the entry point '" + entry + "'", new Location(file, 0, 0, 0, "")));
        add(new Diagnostic(error.severity(), error.code(), error.message(), error.location(), related));
    }

    /** Takes what {@code verify} made of a port, which only a document has room for. */
    default void add(String shader, Verdict verdict) {}

    /** Called after the last one. */
    default void end() {}
}
