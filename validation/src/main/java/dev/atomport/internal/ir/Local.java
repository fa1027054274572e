package dev.atomport.internal.ir;

import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A variable of one invocation: a row of registers, one for each scalar or handle of its type. Vectors, matrices, structs
 * and arrays are all flattened, in the order of {@link Constants#kinds}.
 *
 * @param number unique within its shader
 * @param global whether it outlives the calls of functions, as a private global or a stage variable does
 * @param constant its contents, if it is a table that is never written
 * @param precise the scalars that are declared {@code precise}, by the variable or by a member
 */
public record Local(
        int number,
        String name,
        Type type,
        boolean global,
        @Nullable Constant constant,
        Set<Integer> precise) {
    public int size() {
        return (int) Types.components(type);
    }

    public boolean isPrecise(int scalar) {
        return precise.contains(scalar);
    }

    public List<Value.Register> registers() {
        return registers(0, type);
    }

    /** The registers of a part that has this type. */
    public List<Value.Register> registers(int first, Type part) {
        List<ScalarKind> kinds = Value.kinds(part);
        Value.Register[] registers = new Value.Register[kinds.size()];
        Arrays.setAll(registers, i -> new Value.Component(this, first + i, kinds.get(i)));
        return List.of(registers);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return number;
    }
}
