package dev.atomport.internal.diagnostic;

import dev.atomport.Diagnostic;
import dev.atomport.internal.source.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The diagnostics of one run, in order and without repeats. */
public final class Diagnostics {
    private static final int MOST_ERRORS = 100;

    private final List<Diagnostic> all = new ArrayList<>();

    /** By their text, which is far cheaper to start up than the equality of records. */
    private final Set<String> seen = new HashSet<>();

    private int errors;

    public void report(Problem problem, Origin origin, Object... arguments) {
        add(problem.at(origin, arguments));
    }

    public void add(Diagnostic diagnostic) {
        boolean error = diagnostic.severity() == Diagnostic.Severity.ERROR;
        if (!(error && isFull()) && seen.add(textOf(diagnostic))) {
            all.add(diagnostic);
            errors += error ? 1 : 0;
        }
    }

    private static String textOf(Diagnostic diagnostic) {
        StringBuilder text = new StringBuilder(diagnostic.message()).append(diagnostic.location());
        for (Diagnostic.Related related : diagnostic.related()) {
            text.append(related.message()).append(related.location());
        }
        return text.toString();
    }

    /** Takes back the warnings and notes that pass a test. */
    public void withdraw(Predicate<Diagnostic> test) {
        all.removeIf(said -> said.severity() != Diagnostic.Severity.ERROR && test.test(said));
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
