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

/** Tries to prove a port, and runs both shaders if that fails or the plan asks for runs. */
final class PortJudgement {
    private PortJudgement() {}

    static Conclusion of(ShaderComparison comparison) {
        ReadShader source = comparison.source;
        ComparisonPlan plan = comparison.plan;
        Proof proof = Prover.prove(source.shader(), comparison.port.shader(), source.options());
        Obstacle obstacle = proof.obstacle();
        List<String> assumptions =
                proof.assumptions().stream().map(Assumption::text).toList();
        Evidence code = Evidence.of(LineCoverage.of(comparison.sourceIr), LineCoverage.of(comparison.portIr), 0);
        if (obstacle == null && !plan.asksForRuns()) {
            return new Conclusion(List.of(), proof.summary(), null, Conclusion.Outcome.PROVED, assumptions, code);
        }
        String hindrance = comparison.hindrance();
        Conclusion runs = hindrance == null
                ? comparison.compareResults(obstacle)
                : notRun(source, hindrance, obstacle != null && !obstacle.differs())
                        .with(Conclusion.Outcome.UNDECIDED, code);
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
