package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.stage.SignatureElement;
import dev.atomport.internal.stage.StageSignature;
import dev.atomport.internal.stage.Tessellation;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the signature that the port of a GLSL shader has if it is ported alone. */
public final class GlslSignatures {
    /** What passes between stages after the position and the variables, in the order of a port's fields. */
    public static final List<SystemValue> FOLLOWING = List.of(
            SystemValue.LAYER,
            SystemValue.VIEWPORT_INDEX,
            SystemValue.CLIP_DISTANCE,
            SystemValue.CULL_DISTANCE,
            SystemValue.PRIMITIVE_ID,
            SystemValue.POINT_SIZE);

    private GlslSignatures() {}

    /** Null if the shader is faulty, which its own port reports. */
    public static @Nullable StageSignature of(Shader source) {
        try {
            Diagnostics ignored = new Diagnostics();
            Shader shader = JoinComponents.run(FlattenVaryings.run(
                    source, InterfaceNames.of(source, false, ignored), InterfaceNames.of(source, true, ignored)));
            StageUses uses = new StageUses(shader);
            Set<String> unread = new HashSet<>();
            List<SignatureElement> inputs = side(shader, uses, false, unread);
            return new StageSignature(
                    shader.stage(),
                    inputs,
                    side(shader, uses, true, new HashSet<>()),
                    unread,
                    tessellation(shader, uses),
                    null);
        } catch (Refusal faulty) {
            return null;
        }
    }

    private static @Nullable Tessellation tessellation(Shader shader, StageUses uses) {
        if (!StageProperty.PATCHES.holdsFor(shader.stage())) {
            return null;
        }
        Primitive primitive = Primitive.of(shader, uses, null, new Diagnostics());
        List<ExecutionMode> layout = new ArrayList<>(List.of(Tessellation.DOMAINS.get(primitive.outerLevels() - 2)));
        layout.addAll(EntryAttributes.tessellator(shader));
        return new Tessellation(layout, primitive.outputs());
    }

    private static List<SignatureElement> side(Shader shader, StageUses uses, boolean output, Set<String> unmentioned) {
        List<Decl.Global> globals = shader.all(Decl.Global.class);
        globals.removeIf(global -> !Varyings.isVarying(global.variable())
                || Varyings.isOutput(global.variable()) != output
                || Varyings.io(global.variable()).stream() > 0);
        List<SignatureElement> varyings = new ArrayList<>();
        VaryingFields.describe(globals, shader.stage(), output).forEach((variable, varying) -> {
            varyings.add(varying);
            if (uses.mentions(variable) == 0) {
                unmentioned.add(varying.id());
            }
        });
        for (SystemValue value : FOLLOWING) {
            Expr.SystemRef ref = (output ? uses.outputs : uses.inputs).get(value);
            // Before the fragment stage, a primitive's number comes from the pipeline.
            if (ref != null && (output || value != SystemValue.PRIMITIVE_ID || shader.stage() == Stage.FRAGMENT)) {
                varyings.add(SignatureElement.of(value, ref.type()));
            }
        }
        return varyings;
    }
}
