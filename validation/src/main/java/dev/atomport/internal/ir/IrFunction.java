package dev.atomport.internal.ir;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function, compared by identity. Shaders do not recurse, so its variables need no stack.
 *
 * @param result the type of what {@link Instruction.Return} gives
 */
public record IrFunction(String name, Type result, List<Parameter> parameters, List<Instruction> body, Origin origin) {
    /** A variable that a call copies in before the body runs, or out after it, or both. */
    public record Parameter(Local local, boolean in, boolean out) {}

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    @Override
    public String toString() {
        return name;
    }
}
