package dev.atomport.internal.check.entry;

import dev.atomport.GlslTarget;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StageIo;
import dev.atomport.internal.tree.SystemValue;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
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
    public static @Nullable StageSignature of(Shader file, Routine entry, Stage stage, GlslTarget target) {
        Shader shader = new Shader(file.language(), stage, file.declarations(), entry, file.text(), file.traits());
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
        List<Varying> inputs = new ArrayList<>();
        List<Varying> outputs = new ArrayList<>();
        for (Terminal terminal : NormaliseEntry.connect(shader, phases, new HashSet<>(), links, new Diagnostics())) {
            Variable variable = terminal.variable();
            SystemValue system = terminal.system();
            if (system == SystemValue.CLIP_DISTANCE || system == SystemValue.CULL_DISTANCE) {
                (terminal.output ? outputs : inputs)
                        .add(new Varying(
                                terminal.id(),
                                terminal.field.name(),
                                "",
                                terminal.id(),
                                terminal.type(),
                                terminal.offset(),
                                false,
                                Set.of(),
                                system));
            } else if (variable != null) {
                StageIo stated = terminal.field.io();
                (terminal.output ? outputs : inputs)
                        .add(new Varying(
                                terminal.id(),
                                variable.name(),
                                "",
                                (terminal.stream > 0 ? terminal.stream + " " : "") + terminal.semantic,
                                terminal.perVertex ? ((Type.Array) variable.type()).element() : variable.type(),
                                Objects.requireNonNull(variable.io()).location(),
                                stated != null && stated.location() >= 0,
                                variable.qualifiers(),
                                null));
            }
        }
        return new StageSignature(shader.stage(), inputs, outputs, Set.of(), null, null);
    }
}
