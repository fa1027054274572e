package dev.atomport.internal.ir;

import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import org.jspecify.annotations.Nullable;

/**
 * An input or output of a stage: a declared variable, or a system value.
 *
 * @param variable null for a system value
 * @param system null for a variable. Both are null for {@link MeshValues}, and for what the emulator records of emitted vertices
 */
public record StageVariable(
        String name,
        Type type,
        boolean output,
        @Nullable Variable variable,
        @Nullable SystemValue system) {
    /** The scalars of one invocation's value, in the order of {@link Constants#kinds}. */
    public int components() {
        return (int) Types.components(type);
    }
}
