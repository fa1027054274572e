package dev.atomport.internal.files;

import dev.atomport.Diagnostic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Which warnings and notes are shown, and whether a warning is an error. An error is never silenced.
 *
 * @param silenced the codes that are not shown
 */
public record WarningPolicy(boolean warningsAreErrors, Set<String> silenced) {
    /** For a file whose entry points are ported one by one, where it is no news that each port lacks the others. */
    public WarningPolicy forOneOfSeveral() {
        Set<String> more = new HashSet<>(silenced);
        more.add("other-entry-dropped");
        return new WarningPolicy(warningsAreErrors, more);
    }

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
