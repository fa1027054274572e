package dev.atomport.internal.compare;

import dev.atomport.internal.reflect.Reflector;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Generated inputs give a binding one format and shape for each kind of descriptor. Where a heap is read as images of
 * several, some would get the wrong one, and a comparison would show differences that no valid input has.
 */
final class MixedHeaps {
    private MixedHeaps() {}

    /** Why no inputs can be generated for a shader's heap, or null if they can. */
    static @Nullable String obstacle(Shader shader) {
        Map<String, Variable> firstOfKind = new HashMap<>();
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            Variable array = resource.variable();
            if (resource.binding().heap() && Types.innermost(array.type()) instanceof TextureType) {
                Variable first = firstOfKind.computeIfAbsent(Reflector.kind(array.type()), unused -> array);
                if (!view(first).equals(view(array))) {
                    return "atomport cannot tell which descriptors of the heap are '" + first.name() + "' and which '"
                            + array.name() + "'";
                }
            }
        }
        return null;
    }

    private static List<Object> view(Variable array) {
        TextureType image = (TextureType) Types.innermost(array.type());
        return List.of(
                image.dimension(),
                image.arrayed(),
                image.multisampled(),
                image.texel().kind().isFloating(),
                image.texel().kind().isSignedInteger());
    }
}
