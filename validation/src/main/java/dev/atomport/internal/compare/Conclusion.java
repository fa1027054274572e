package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.internal.job.Workload;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was found, and a sentence that says how much was tried.
 *
 * @param reproduction the input and schedule on which two shaders differed, if they did
 * @param assumptions that a proof used
 */
public record Conclusion(
        List<Diagnostic> diagnostics,
        String summary,
        @Nullable Workload reproduction,
        Outcome outcome,
        List<String> assumptions,
        Evidence evidence) {
    /** What is known of a port, from best to worst. */
    public enum Outcome {
        PROVED,
        AGREES,
        UNDECIDED,
        DIFFERS
    }

    public Conclusion {
        diagnostics = List.copyOf(diagnostics);
    }

    /** One that decides nothing, unless it has a reproduction. */
    public Conclusion(List<Diagnostic> diagnostics, String summary, @Nullable Workload reproduction) {
        this(
                diagnostics,
                summary,
                reproduction,
                reproduction == null ? Outcome.UNDECIDED : Outcome.DIFFERS,
                List.of(),
                Evidence.NONE);
    }

    /** The same outcome in other words. */
    public Conclusion with(List<Diagnostic> others, String text) {
        return new Conclusion(others, text, reproduction, outcome, assumptions, evidence);
    }

    Conclusion with(Outcome known, Evidence shown) {
        return new Conclusion(diagnostics, summary, reproduction, known, assumptions, shown);
    }

    /** A later configuration's, with the worse outcome of the two and the assumptions of both. */
    Conclusion and(Conclusion later) {
        Outcome worse = Collections.max(List.of(outcome, later.outcome));
        List<String> both = Stream.concat(assumptions.stream(), later.assumptions.stream())
                .filter(unused -> worse == Outcome.PROVED)
                .distinct()
                .toList();
        return new Conclusion(
                later.diagnostics, later.summary, later.reproduction, worse, both, evidence.and(later.evidence));
    }

    public boolean failed() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR);
    }
}
