package dev.atomport.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * Where a resource is bound. A checker fills in what the source states; the rest is assigned after it.
 *
 * @param set and {@code number} are Vulkan's, each {@link #NONE} until stated or assigned, and for push constants
 * @param register HLSL's register, as written or as it is to be written
 * @param counter the binding of the hidden counter in the same set, or {@link #NONE}
 * @param offset of an {@code atomic_uint} in its buffer, in bytes; or a subpass input's attachment index
 * @param writtenSet and {@code writtenNumber} are the expressions that the source gave, while they still hold
 */
public record Binding(
        int set,
        int number,
        @Nullable Register register,
        int counter,
        int offset,
        @Nullable Expr writtenSet,
        @Nullable Expr writtenNumber) {
    public static final int NONE = -1;
    public static final Binding UNSTATED = new Binding(NONE, NONE, null, NONE, 0, null, null);

    /** {@code register(u3, space1)}; the number is {@link #NONE} where only the space is given. */
    public record Register(char registerClass, int number, int space) {}

    public Binding at(int otherSet, int otherNumber) {
        return new Binding(
                otherSet,
                otherNumber,
                register,
                counter,
                offset,
                otherSet == set ? writtenSet : null,
                otherNumber == number ? writtenNumber : null);
    }

    public Binding withRegister(@Nullable Register other) {
        return new Binding(set, number, other, counter, offset, writtenSet, writtenNumber);
    }

    public Binding withCounter(int other) {
        return new Binding(set, number, register, other, offset, writtenSet, writtenNumber);
    }
}
