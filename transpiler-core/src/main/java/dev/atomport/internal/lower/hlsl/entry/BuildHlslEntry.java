package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.lower.DropRefused;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.stage.StageLinks;
import dev.atomport.internal.stage.conventions.ApplyConventions;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import java.util.List;

/**
 * Gives the entry point HLSL's form: parameters, semantics and attributes.
 *
 * <pre>
 * layout(local_size_x = 8) in; void main() { uvec3 id = gl_GlobalInvocationID; }
 * [numthreads(8, 1, 1)] void main(uint3 id : SV_DispatchThreadID) {}
 * </pre>
 */
public final class BuildHlslEntry {
    private BuildHlslEntry() {}

    public static Shader run(Shader shader, Options options, StageLinks links, Diagnostics diagnostics) {
        if (!shader.hasEntry()) {
            return shader;
        }
        try {
            Shader source = ApplyConventions.run(shader, options);
            InterfaceNames in = InterfaceNames.of(source, false, diagnostics);
            InterfaceNames out = InterfaceNames.of(source, true, diagnostics);
            // What is refused has no body to look at, and would leave the interface incomplete.
            Shader flat = DropRefused.run(JoinComponents.run(FlattenVaryings.run(source, in, out)), diagnostics);
            ShaderModel model = new ShaderModel(options.shaderModel());
            return diagnostics.hasErrors()
                    ? shader
                    : build(
                            ReadInputsAtVertices.run(InitialiseFromInputs.run(flat), model),
                            in,
                            out,
                            options,
                            links,
                            diagnostics);
        } catch (Refusal refusal) {
            diagnostics.add(refusal.diagnostic());
            return shader;
        }
    }

    private static Shader build(
            Shader source,
            InterfaceNames in,
            InterfaceNames out,
            Options options,
            StageLinks links,
            Diagnostics diagnostics) {
        links.report(source.entry().origin(), diagnostics);
        boolean perSample = SampleRate.isPerSample(source);
        Shader shader = perSample ? SampleRate.run(source, diagnostics) : source;
        StageUses uses = new StageUses(shader);
        Primitive primitive = Primitive.of(shader, uses, links.tessellation(), diagnostics);
        FunctionSymbol patch = null;
        if (shader.stage() == Stage.HULL) {
            SplitHull.Result split = SplitHull.run(shader, primitive.outputs(), diagnostics);
            shader = split.shader();
            patch = split.patch();
        }
        List<Attribute> attributes =
                EntryAttributes.of(shader, primitive, patch, links.tessellation(), options, diagnostics);
        HlslInterface layout = new HlslInterface(shader, uses, primitive, perSample, options, links, diagnostics);
        layout.addVariables(in, out);
        SignatureLimits.check(shader, uses, diagnostics);
        Phases phases = new Phases(shader.entry(), patch, new CallGraph(shader));
        FindInterfaceUsers.run(layout, shader, primitive, phases);
        layout.interfaceVariables().forEach(interfaceVariable -> interfaceVariable.settle(phases.all()));
        return new ConnectInterface(shader, layout, uses, primitive, phases, attributes).rewrite(shader);
    }
}
