package dev.atomport.internal.lower.glsl.targets;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Binding;
import java.util.BitSet;
import java.util.function.Predicate;

/** Finds free binding numbers for what a port for OpenGL or OpenGL ES adds. Each kind of resource has its own. */
public final class FreeBindings {
    private final BitSet taken = new BitSet();

    /** The numbers of the resources whose type, less array dimensions, passes a test. */
    public FreeBindings(Shader shader, Predicate<Type> kind) {
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            int number = resource.binding().number();
            if (number != Binding.NONE
                    && kind.test(Types.innermost(resource.variable().type()))) {
                taken.set(number, number + width(resource.variable()));
            }
        }
    }

    /** The lowest free number with room for a resource's elements. */
    public int take(Variable resource) {
        int width = width(resource);
        int number = taken.nextClearBit(0);
        while (!taken.get(number, number + width).isEmpty()) {
            number = taken.nextClearBit(taken.nextSetBit(number));
        }
        taken.set(number, number + width);
        return number;
    }

    private static int width(Variable resource) {
        return (int) Math.max(1, Types.components(resource.type()));
    }
}
