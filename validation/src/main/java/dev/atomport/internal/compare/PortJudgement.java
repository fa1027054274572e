package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Problem;
import dev.atomport.internal.prove.Obstacle;
import dev.atomport.internal.prove.Proof;
import dev.atomport.internal.prove.Prover;
import dev.atomport.internal.prove.trace.Assumption;
import dev.atomport.internal.source.StageTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tries to prove a port, and runs both shaders if that fails or the plan asks for runs. */
final class PortJudgement {
    private PortJudgement() {}

    /** The comparison is null for a stage that cannot be run. */
    static Conclusion of(
            ReadShader source, ReadShader port, @Nullable ShaderComparison comparison, ComparisonPlan plan) {
        Proof proof = Prover.prove(source.shader(), port.shader(), source.options());
        Obstacle obstacle = proof.obstacle();
        List<String> assumptions =
                proof.assumptions().stream().map(Assumption::text).toList();
        if (obstacle == null && !plan.asksForRuns()) {
            Evidence code = comparison == null
                    ? Evidence.NONE
                    : Evidence.of(
                            LineCoverage.of(comparison.sourceProgram.ir()),
                            LineCoverage.of(comparison.portProgram.ir()),
                            0);
            return new Conclusion(List.of(), proof.summary(), null, Conclusion.Outcome.PROVED, assumptions, code);
        }
        String hindrance = comparison == null
                ? "atomport does not run " + StageTable.name(source.shader().stage()) + " shaders"
                : comparison.hindrance();
        Conclusion runs = comparison == null || hindrance != null
                ? notRun(source, String.valueOf(hindrance), obstacle != null && !obstacle.differs())
                : comparison.compareResults(obstacle);
        List<Diagnostic> diagnostics = new ArrayList<>(runs.diagnostics());
        String both = proof.summary() + "\n" + runs.summary();
        if (runs.outcome() == Conclusion.Outcome.DIFFERS && !proof.differs()) {
            return runs;
        } else if (obstacle == null) {
            return new Conclusion(diagnostics, both, null, Conclusion.Outcome.PROVED, assumptions, runs.evidence());
        }
        Problem problem = obstacle.differs()
                ? CompareProblem.ORDERING_DIFFERS
                : plan.requiresProof() ? CompareProblem.PROOF_REQUIRED : CompareProblem.NOT_PROVED;
        diagnostics.add(
                Diagnostics.noting(problem.at(obstacle.source(), obstacle.reason()), "in the port", obstacle.port()));
        if (obstacle.differs()) {
            String summary = runs.reproduction() == null ? proof.summary() : runs.summary();
            return runs.with(diagnostics, summary).with(Conclusion.Outcome.DIFFERS, runs.evidence());
        }
        return runs.with(diagnostics, both);
    }

    private static Conclusion notRun(ReadShader source, String why, boolean undecided) {
        List<Diagnostic> warning =
                List.of(CompareProblem.NOT_RUN.at(source.shader().entry().origin(), why));
        return new Conclusion(undecided ? warning : List.of(), "not run: " + why, null);
    }
}
