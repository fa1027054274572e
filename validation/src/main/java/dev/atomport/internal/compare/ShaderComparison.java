package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.prove.Obstacle;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source and its port, compiled for the emulator and paired by their interfaces. */
public final class ShaderComparison {
    final ReadShader source;
    final ReadShader port;
    final Program sourceProgram;
    final Program portProgram;
    final InterfacePairing pairing;
    final ComparisonPlan plan;

    private ShaderComparison(ReadShader source, ReadShader port, ComparisonPlan plan) {
        this.source = source;
        this.port = port;
        this.plan = plan;
        sourceProgram = Program.compile(source.shader());
        portProgram = Program.compile(port.shader());
        pairing = new InterfacePairing(sourceProgram, portProgram, source.options());
    }

    /**
     * Prepares two shaders of one stage that can be run.
     *
     * @throws dev.atomport.internal.diagnostic.Refusal if the emulator cannot run one of them
     */
    public static ShaderComparison of(ReadShader source, ReadShader port, ComparisonPlan plan) {
        return new ShaderComparison(source, port, plan);
    }

    /** Where a host could tell the two apart without running them. */
    public List<Diagnostic> interfaceDifferences() {
        return pairing.differences();
    }

    /** Why no input can be generated that suits both; null if one can. */
    @Nullable
    String hindrance() {
        return readsPatchSize(sourceProgram) != readsPatchSize(portProgram)
                ? "one shader reads the size of its patch, which the other takes as fixed"
                : MixedHeaps.obstacle(source.shader());
    }

    private static boolean readsPatchSize(Program program) {
        return program.inputs().stream().anyMatch(input -> input.system() == SystemValue.PATCH_VERTICES);
    }

    /**
     * Compares the results on the job, or on generated inputs.
     *
     * @throws dev.atomport.internal.diagnostic.Refusal if the job does not fit the source
     */
    public Conclusion compareResults() {
        return compareResults(null);
    }

    /** Likewise, and then on inputs that are steered to where a proof failed. */
    Conclusion compareResults(@Nullable Obstacle obstacle) {
        boolean exact = source.options().exact() && source.shader().language() == Language.HLSL;
        Conclusion conclusion = new ComparisonRuns(this, exact).compare(obstacle);
        Workload shown = conclusion.reproduction();
        if (shown == null
                || exact
                || !sourceProgram.hasDirect3dCorners()
                || new ComparisonRuns(this, true).on(shown) != null) {
            return conclusion;
        }
        // A port from elsewhere may be exact without saying so.
        Conclusion asExact = new ComparisonRuns(this, true).compare(obstacle);
        return asExact.reproduction() == null ? asExact : conclusion;
    }
}
