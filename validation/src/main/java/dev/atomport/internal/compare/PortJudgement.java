package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Problem;
import dev.atomport.internal.prove.Obstacle;
import dev.atomport.internal.prove.Proof;
import dev.atomport.internal.prove.Prover;
import dev.atomport.internal.prove.trace.Assumption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tries to prove a port, and runs both shaders if that fails or the plan asks for runs. */
final class PortJudgement {
    private PortJudgement() {}

    /** The comparison is null for a stage that cannot be run. */
    static Conclusion of(
            ReadShader source, ReadShader port, @Nullable ShaderComparison comparison, ComparisonPlan plan) {
        Proof proof = Prover.prove(source.shader(), port.shader(), source.options());
        Obstacle obstacle = proof.obstacle();
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<String> assumptions =
                proof.assumptions().stream().map(Assumption::text).toList();
        if (obstacle == null && !plan.asksForRuns()) {
            return new Conclusion(diagnostics, proof.summary(), null, Conclusion.Outcome.PROVED, assumptions);
        }
        String stage = source.shader().stage().name().toLowerCase(Locale.ROOT);
        String hindrance = comparison == null
                ? "atomport does not run " + stage + " shaders"
                : MixedHeaps.obstacle(source.shader());
        Conclusion runs = comparison == null || hindrance != null
                ? new Conclusion(List.of(), "not run: " + hindrance, null)
                : comparison.compareResults();
        diagnostics.addAll(runs.diagnostics());
        if (runs.outcome() == Conclusion.Outcome.DIFFERS && !proof.differs()) {
            return runs;
        } else if (obstacle == null) {
            return new Conclusion(
                    diagnostics, proof.summary() + "\n" + runs.summary(), null, Conclusion.Outcome.PROVED, assumptions);
        }
        Problem problem = obstacle.differs()
                ? CompareProblem.ORDERING_DIFFERS
                : plan.requiresProof() ? CompareProblem.PROOF_REQUIRED : CompareProblem.NOT_PROVED;
        diagnostics.add(
                Diagnostics.noting(problem.at(obstacle.source(), obstacle.reason()), "in the port", obstacle.port()));
        if (obstacle.differs()) {
            String summary = runs.reproduction() == null ? proof.summary() : runs.summary();
            return new Conclusion(diagnostics, summary, runs.reproduction(), Conclusion.Outcome.DIFFERS, List.of());
        }
        return new Conclusion(diagnostics, proof.summary() + "\n" + runs.summary(), null, runs.outcome(), List.of());
    }
}
