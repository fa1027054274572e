package dev.atomport.internal.stage.normalise;

import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.stage.StageLinks;
import dev.atomport.internal.stage.conventions.ApplyConventions;
import dev.atomport.internal.stage.mesh.AssignMeshOutputs;
import dev.atomport.internal.stage.payloads.ConnectPayloads;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives an HLSL entry point the form that every shader has once read.
 *
 * <pre>
 * [numthreads(8, 1, 1)] void blur(uint3 id : SV_DispatchThreadID) {}
 * layout(local_size_x = 8) in; void main() { uvec3 id = gl_GlobalInvocationID; }
 * </pre>
 */
public final class NormaliseEntry {
    public static final Set<Qualifier> INTERPOLATION =
            Set.of(Qualifier.LINEAR, Qualifier.FLAT, Qualifier.NO_PERSPECTIVE, Qualifier.CENTROID, Qualifier.SAMPLE);

    private NormaliseEntry() {}

    public static Shader run(Shader shader, Options options, StageLinks links, Diagnostics diagnostics) {
        try {
            Shader normal = normalise(shader, options, links, diagnostics);
            if (isRefused(normal)) {
                return normal;
            }
            normal = GroupIntoQuads.run(normal);
            return RefuseSubpassInputs.run(ApplyConventions.run(normal, options));
        } catch (Refusal refusal) {
            diagnostics.add(refusal.diagnostic());
            return shader;
        }
    }

    private static Shader normalise(Shader source, Options options, StageLinks links, Diagnostics diagnostics) {
        List<Decl.Function> functions = PhaseFunctions.find(source);
        Shader shader = DropOtherEntries.run(
                source, functions.stream().map(Decl.Function::symbol).toList(), options, diagnostics);
        if (shader.stage() != Stage.HULL) {
            Decl.Function entry = functions.get(0);
            shader = PhaseFunctions.needsWrapper(shader, entry)
                    ? PhaseFunctions.install(shader, entry, PhaseFunctions.wrap(entry))
                    : shader;
        }
        shader = AssignMeshOutputs.run(ConnectPayloads.run(shader, diagnostics));
        if (isRefused(shader)) {
            return shader;
        }
        List<Phase> phases = new ArrayList<>();
        for (Decl.Function function : PhaseFunctions.find(shader)) {
            Decl.Function own = shader.stage() == Stage.HULL && PhaseFunctions.needsWrapper(shader, function)
                    ? PhaseFunctions.wrap(function)
                    : function;
            shader = PhaseFunctions.install(shader, function, own);
            phases.add(new Phase(own, shader, phases.isEmpty() ? null : phases.get(0)));
        }
        boolean varyings = StageProperty.VARYINGS.holdsFor(shader.stage());
        Set<String> names = varyings ? namesInUse(shader, phases) : new HashSet<>();
        // The other entry points are still in the source, and tell what a semantic of Direct3D 9 means.
        List<LeafVarying> leaves = connect(source, phases, names, links, diagnostics);
        links.report(source.entry().origin(), diagnostics);
        List<Decl> modes = EntryModes.of(source, phases.get(0), links.tessellation(), options, diagnostics);
        shader = insert(shader, phases.get(0).function, modes);
        shader = new ConnectPhases(phases, new SourceInterface(shader, phases)).rewrite(shader);
        shader = ForgetSemantics.run(
                DeclareStageVariables.run(shader, phases, leaves, options.keepIncludes(), diagnostics));
        shader = varyings ? KeepPreciseOutputs.run(shader, leaves, options.target()) : shader;
        return shader.stage() == Stage.FRAGMENT
                ? DeclarePerVertexInputs.run(KeepSampleRate.run(shader, leaves, diagnostics))
                : shader;
    }

    /** Whether the entry point reaches something that is refused, which the caller reports. */
    private static boolean isRefused(Shader shader) {
        if (!shader.holds(Form.REFUSED)) {
            return false;
        }
        Set<Symbol> reached = new Uses(shader).reachable().keySet();
        return shader.all(Decl.Refused.class).stream().anyMatch(refused -> reached.contains(refused.symbol()));
    }

    static List<LeafVarying> connect(
            Shader shader, List<Phase> phases, Set<String> names, StageLinks links, Diagnostics diagnostics) {
        List<LeafVarying> inputs = new ArrayList<>();
        List<LeafVarying> outputs = new ArrayList<>();
        for (Phase phase : phases) {
            phase.leaves().forEach(leaf -> (leaf.output ? outputs : inputs).add(leaf));
        }
        new LegacySemantics(shader, links, diagnostics).apply(inputs, outputs);
        StageVariables variables = new StageVariables(shader.stage(), names, diagnostics);
        variables.connect(inputs, links.inputs());
        variables.connect(outputs, links.outputs());
        inputs.addAll(outputs);
        return inputs;
    }

    /** The names of globals, and of the locals that would hide a stage variable. */
    private static Set<String> namesInUse(Shader shader, List<Phase> phases) {
        Set<String> names = new HashSet<>();
        for (Decl declaration : shader.declarations()) {
            Symbol symbol = declaration.symbol();
            if (symbol != null) {
                names.add(symbol.name());
            }
            if (symbol instanceof Variable variable
                    && variable.type() instanceof BufferType buffer
                    && buffer.anonymous()
                    && buffer.content() instanceof StructType members) {
                members.fields().forEach(field -> names.add(field.name()));
            }
        }
        for (Phase phase : phases) {
            new Walker() {
                @Override
                public void variable(Variable variable) {
                    names.add(variable.name());
                }
            }.statement(phase.body());
            for (Variable written : new SideEffects(shader).of(phase.body()).written) {
                if (phase.inputs.containsKey(written)) {
                    names.add(written.name());
                }
            }
            Variable returned = SourceInterface.returnedVariable(phase.body());
            if (phase.result instanceof LeafVarying
                    && returned != null
                    && SourceInterface.canBeOutput(returned, phase.body())) {
                names.remove(returned.name());
            }
        }
        return names;
    }

    private static Shader insert(Shader shader, Decl.Function before, List<Decl> added) {
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            if (declaration instanceof Decl.Function function
                    && function.symbol().equals(before.symbol())
                    && function.body() != null) {
                boolean remarked =
                        !declarations.isEmpty() && declarations.get(declarations.size() - 1) instanceof Decl.Remark;
                declarations.addAll(
                        declarations.size() - (remarked ? 1 : 0), added); // a root signature stays on its function
            }
            declarations.add(declaration);
        }
        return shader.withDeclarations(declarations);
    }
}
