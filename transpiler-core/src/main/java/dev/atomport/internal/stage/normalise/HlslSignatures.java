package dev.atomport.internal.stage.normalise;

import dev.atomport.GlslTarget;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.stage.SignatureElement;
import dev.atomport.internal.stage.StageLinks;
import dev.atomport.internal.stage.StageSignature;
import dev.atomport.internal.stage.Tessellation;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the signatures of the entry points of a checked HLSL file. */
public final class HlslSignatures {
    private HlslSignatures() {}

    /** That of one entry point; null if it is faulty, which its own port reports. */
    public static @Nullable StageSignature of(Shader file, FunctionSymbol entry, Stage stage, GlslTarget target) {
        Shader shader = file.withEntry(entry, stage);
        try {
            List<Decl.Function> functions = PhaseFunctions.find(shader);
            StageSignature plain = read(shader, functions, false);
            StageSignature legacy = read(shader, functions, true);
            Tessellation tessellation = EntryModes.tessellation(functions.get(0), stage, target);
            return new StageSignature(
                    stage,
                    plain.inputs(),
                    plain.outputs(),
                    Set.of(),
                    tessellation,
                    plain.equals(legacy) ? null : legacy);
        } catch (Refusal faulty) {
            return null;
        }
    }

    private static StageSignature read(Shader shader, List<Decl.Function> functions, boolean legacyPosition) {
        List<Phase> phases = new ArrayList<>();
        for (Decl.Function function : functions) {
            phases.add(new Phase(function, shader, phases.isEmpty() ? null : phases.get(0)));
        }
        StageLinks links = new StageLinks(List.of(), List.of(), false, legacyPosition, null, List.of());
        List<SignatureElement> inputs = new ArrayList<>();
        List<SignatureElement> outputs = new ArrayList<>();
        for (LeafVarying leaf : NormaliseEntry.connect(shader, phases, new HashSet<>(), links, new Diagnostics())) {
            Variable variable = leaf.variable();
            SystemValue system = leaf.system();
            if (system == SystemValue.CLIP_DISTANCE || system == SystemValue.CULL_DISTANCE) {
                (leaf.output ? outputs : inputs)
                        .add(new SignatureElement(
                                leaf.id(),
                                leaf.field.name(),
                                "",
                                leaf.id(),
                                leaf.type(),
                                leaf.offset(),
                                false,
                                Set.of(),
                                system));
            } else if (variable != null) {
                StageIo stated = leaf.field.io();
                (leaf.output ? outputs : inputs)
                        .add(new SignatureElement(
                                leaf.id(),
                                variable.name(),
                                "",
                                (leaf.stream > 0 ? leaf.stream + " " : "") + leaf.semantic,
                                leaf.perVertex ? ((Type.Array) variable.type()).element() : variable.type(),
                                Objects.requireNonNull(variable.io()).location(),
                                stated != null && stated.location() >= 0,
                                variable.qualifiers(),
                                null));
            }
        }
        return new StageSignature(shader.stage(), inputs, outputs, Set.of(), null, null);
    }
}
