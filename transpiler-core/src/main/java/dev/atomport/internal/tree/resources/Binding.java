package dev.atomport.internal.tree.resources;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where a resource is bound. A checker fills in what the source states; the rest is assigned after it.
 *
 * @param set and {@code number} are Vulkan's, each {@link #NONE} until stated or assigned, and for push constants
 * @param register HLSL's register, as written or as it is to be written
 * @param counter the binding of the hidden counter in the same set, or {@link #NONE}
 * @param offset of an {@code atomic_uint} in its buffer, in bytes; or a subpass input's attachment index
 * @param writtenSet with {@code writtenNumber} and {@code writtenOffset}, the expressions that the source gave, while
 *     they still hold
 * @param block only in a tree lowered to HLSL: the name that OpenGL finds the buffer by, if a comment must keep it
 * @param heap whether the resource is an array that stands for a {@link DescriptorHeap}
 */
public record Binding(
        int set,
        int number,
        @Nullable Register register,
        int counter,
        int offset,
        @Nullable Expr writtenSet,
        @Nullable Expr writtenNumber,
        @Nullable Expr writtenOffset,
        @Nullable String block,
        boolean heap) {
    public static final int NONE = -1;
    public static final Binding UNSTATED = new Binding(NONE, NONE, null, NONE, 0, null, null, null, null, false);

    private static final int ADDRESSED = -2;

    /**
     * {@code register(u3, space1)}; the number is {@link #NONE} where only the space is given.
     *
     * @param shift what the user's rule adds to the number to give the binding
     */
    public record Register(char registerClass, int number, int space, int shift) {
        public Register(char registerClass, int number, int space) {
            this(registerClass, number, space, 0);
        }
    }

    /** What a rule has added to the register's number, or 0 if the binding is not their sum. */
    public int shift() {
        return register != null && register.number() + register.shift() == number ? register.shift() : 0;
    }

    public Binding withShift(int shift) {
        return register == null || shift == 0
                ? this
                : withRegister(new Register(register.registerClass(), register.number(), register.space(), shift));
    }

    /** Whether the source gives a number by a macro or constant, which the host may share and a register cannot take. */
    public static boolean isNamed(@Nullable Expr number) {
        return number != null
                && (number.origin().isWholeMacro() || !(Exprs.unconverted(number) instanceof Expr.Literal));
    }

    /** For the memory of {@link Pointers}: {@code block} is their name, and {@code offset} their alignment. */
    public static Binding addressed(String pointer, int alignment) {
        return new Binding(NONE, ADDRESSED, null, NONE, alignment, null, null, null, pointer, false);
    }

    public boolean isAddressed() {
        return number == ADDRESSED;
    }

    public Binding at(int otherSet, int otherNumber) {
        return new Binding(
                otherSet,
                otherNumber,
                register,
                counter,
                offset,
                otherSet == set ? writtenSet : null,
                otherNumber == number ? writtenNumber : null,
                writtenOffset,
                block,
                heap);
    }

    public Binding withRegister(@Nullable Register other) {
        return new Binding(set, number, other, counter, offset, writtenSet, writtenNumber, writtenOffset, block, heap);
    }

    public Binding withCounter(int other) {
        return new Binding(set, number, register, other, offset, writtenSet, writtenNumber, writtenOffset, block, heap);
    }

    public Binding withWrittenOffset(@Nullable Expr other) {
        return new Binding(set, number, register, counter, offset, writtenSet, writtenNumber, other, block, heap);
    }

    public Binding withBlock(@Nullable String other) {
        return new Binding(
                set, number, register, counter, offset, writtenSet, writtenNumber, writtenOffset, other, heap);
    }

    public Binding inHeap() {
        return new Binding(
                set, number, register, counter, offset, writtenSet, writtenNumber, writtenOffset, block, true);
    }

    /** The same binding with each written expression that it has rewritten. */
    @SuppressWarnings("ReferenceEquality") // identity is how an unchanged node is told
    public Binding mapWritten(UnaryOperator<Expr> rewrite) {
        Expr newSet = writtenSet == null ? null : rewrite.apply(writtenSet);
        Expr newNumber = writtenNumber == null ? null : rewrite.apply(writtenNumber);
        Expr newOffset = writtenOffset == null ? null : rewrite.apply(writtenOffset);
        return newSet == writtenSet && newNumber == writtenNumber && newOffset == writtenOffset
                ? this
                : new Binding(set, number, register, counter, offset, newSet, newNumber, newOffset, block, heap);
    }
}
