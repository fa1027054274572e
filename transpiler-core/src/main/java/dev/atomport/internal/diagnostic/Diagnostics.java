package dev.atomport.internal.diagnostic;

import dev.atomport.Diagnostic;
import dev.atomport.internal.source.Origin;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The diagnostics of one run, in order and without repeats. */
public final class Diagnostics {
    private static final int MOST_ERRORS = 100;

    private final Set<Diagnostic> all = new LinkedHashSet<>();
    private int errors;

    public void report(Problem problem, Origin origin, Object... arguments) {
        add(problem.at(origin, arguments));
    }

    public void add(Diagnostic diagnostic) {
        if (diagnostic.severity() != Diagnostic.Severity.ERROR) {
            all.add(diagnostic);
        } else if (errors < MOST_ERRORS && all.add(diagnostic)) {
            errors++;
        }
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** Whether so many errors were reported that further ones are dropped, and a step may as well stop. */
    public boolean isFull() {
        return errors >= MOST_ERRORS;
    }

    public List<Diagnostic> list() {
        return List.copyOf(all);
    }

    /** A diagnostic with one more related place. */
    public static Diagnostic noting(Diagnostic diagnostic, String message, Origin origin) {
        List<Diagnostic.Related> related = new ArrayList<>(diagnostic.related());
        related.add(new Diagnostic.Related(message, origin.location()));
        return new Diagnostic(
                diagnostic.severity(), diagnostic.code(), diagnostic.message(), diagnostic.location(), related);
    }
}
