package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.internal.job.Workload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was found, and a sentence that says how much was tried.
 *
 * @param reproduction the input and schedule on which two shaders differed, if they did
 */
public record Conclusion(
        List<Diagnostic> diagnostics,
        String summary,
        @Nullable Workload reproduction) {
    public Conclusion {
        diagnostics = List.copyOf(diagnostics);
    }

    public boolean failed() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR);
    }
}
