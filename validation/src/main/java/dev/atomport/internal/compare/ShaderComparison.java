package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.build.IrBuilder;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.prove.Obstacle;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A source and its port, paired by their interfaces. Their code is compiled for the emulator only if they are run. */
public final class ShaderComparison {
    final ReadShader source;
    final ReadShader port;
    final IrShader sourceIr;
    final IrShader portIr;
    final ComparisonPlan plan;

    private ShaderComparison(ReadShader source, ReadShader port, ComparisonPlan plan) {
        this.source = source;
        this.port = port;
        this.plan = plan;
        sourceIr = IrBuilder.build(source.shader(), Map.of());
        portIr = IrBuilder.build(port.shader(), Map.of());
    }

    /**
     * Prepares two shaders of one stage.
     *
     * @throws dev.atomport.internal.diagnostic.Refusal if one of them has no IR
     */
    public static ShaderComparison of(ReadShader source, ReadShader port, ComparisonPlan plan) {
        return new ShaderComparison(source, port, plan);
    }

    /** Where a host could tell the two apart without running them. */
    public List<Diagnostic> interfaceDifferences() {
        return new InterfacePairing(
                        Program.of(source.shader(), sourceIr.withoutCode()),
                        Program.of(port.shader(), portIr.withoutCode()),
                        source.options())
                .differences();
    }

    /** Why they cannot be run on the same inputs; null if they can. */
    @Nullable
    String hindrance() {
        if (!Program.canRun(sourceIr.stage())) {
            return "atomport does not run the stages of a ray-tracing pipeline";
        } else if (plan.device() != null && queriesRays()) {
            return "atomport builds no acceleration structure on a device";
        }
        return readsPatchSize(sourceIr) != readsPatchSize(portIr)
                ? "one shader reads the size of its patch, which the other takes as fixed"
                : MixedHeaps.obstacle(source.shader());
    }

    boolean queriesRays() {
        return Stream.of(sourceIr, portIr)
                .flatMap(IrShader::instructions)
                .anyMatch(Instruction.Pipeline.class::isInstance);
    }

    private static boolean readsPatchSize(IrShader shader) {
        return shader.inputs().stream().anyMatch(input -> input.system() == SystemValue.PATCH_VERTICES);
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
        Program sourceProgram = Program.of(source.shader(), sourceIr);
        Program portProgram = Program.of(port.shader(), portIr);
        Function<Boolean, ComparisonRuns> runs =
                direct3d -> new ComparisonRuns(this, sourceProgram, portProgram, direct3d);
        Conclusion conclusion = runs.apply(exact).compare(obstacle);
        Workload shown = conclusion.reproduction();
        if (shown == null
                || exact
                || !sourceProgram.hasDirect3dCorners()
                || runs.apply(true).on(shown) != null) {
            return conclusion;
        }
        // A port from elsewhere may be exact without saying so.
        Conclusion asExact = runs.apply(true).compare(obstacle);
        return asExact.reproduction() == null ? asExact : conclusion;
    }
}
