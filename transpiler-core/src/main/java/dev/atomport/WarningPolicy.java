package dev.atomport;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which warnings and notes are shown, and whether a warning is an error. An error is never silenced. Immutable. */
public final class WarningPolicy {
    /** Shows every diagnostic as it is. */
    public static final WarningPolicy DEFAULT = of(false, Set.of());

    private final boolean warningsAreErrors;
    private final Set<String> silenced;

    private WarningPolicy(boolean warningsAreErrors, Set<String> silenced) {
        this.warningsAreErrors = warningsAreErrors;
        this.silenced = silenced;
    }

    /** A policy that leaves out the warnings and notes with the silenced codes. */
    public static WarningPolicy of(boolean warningsAreErrors, Collection<String> silenced) {
        return new WarningPolicy(warningsAreErrors, new HashSet<>(silenced));
    }

    /** This policy with one more code silenced. */
    public WarningPolicy silencing(String code) {
        Set<String> more = new HashSet<>(silenced);
        more.add(code);
        return new WarningPolicy(warningsAreErrors, more);
    }

    /** The diagnostics that are shown, each with the severity that it is shown with. */
    public List<Diagnostic> apply(List<Diagnostic> diagnostics) {
        List<Diagnostic> shown = new ArrayList<>();
        for (Diagnostic found : diagnostics) {
            if (found.severity() != Diagnostic.Severity.ERROR && silenced.contains(found.code())) {
                continue;
            }
            boolean raised = warningsAreErrors && found.severity() == Diagnostic.Severity.WARNING;
            shown.add(
                    raised
                            ? new Diagnostic(
                                    Diagnostic.Severity.ERROR,
                                    found.code(),
                                    found.message(),
                                    found.location(),
                                    found.related())
                            : found);
        }
        return shown;
    }
}
