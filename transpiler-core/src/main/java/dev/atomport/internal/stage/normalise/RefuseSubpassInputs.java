package dev.atomport.internal.stage.normalise;

import dev.atomport.Diagnostic;
import dev.atomport.Stage;
import dev.atomport.internal.check.binding.AssignBindings;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * Outside a fragment shader GLSL cannot so much as declare a subpass input, which a file of several stages may well have.
 *
 * <p>In a vertex shader, {@code SubpassInput albedo;} becomes a {@link Decl.Refused} that keeps its binding from the others.
 */
final class RefuseSubpassInputs {
    private RefuseSubpassInputs() {}

    static Shader run(Shader shader) {
        if (shader.stage() == Stage.FRAGMENT || !shader.needs(Form.TEXTURE)) {
            return shader;
        }
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            if (declaration instanceof Decl.Resource resource
                    && Types.innermost(resource.variable().type()) instanceof TextureType texture
                    && texture.usage() == TextureType.Usage.SUBPASS) {
                Origin name = resource.variable().origin();
                Diagnostic reason = EntryProblem.SUBPASS_OUTSIDE_FRAGMENT.at(name, StageTable.name(shader.stage()));
                declarations.add(new Decl.Refused(resource.variable(), List.of(reason), resource.origin()));
                declarations.add(AssignBindings.reservation(name, resource.binding()));
            } else {
                declarations.add(declaration);
            }
        }
        return shader.withDeclarations(declarations);
    }
}
