package dev.atomport.internal.tree;

import java.util.Arrays;

/**
 * Something that a tree may hold. A pass names the forms that it has work for, and is spared the nodes that hold none; its
 * {@link Contract} names those that it may meet.
 *
 * <p>A mention of a symbol holds the symbol's forms, which include those of its type. An expression holds those of its type
 * too, and an array type those of its written length.
 */
public enum Form {
    // Types
    STRUCT,
    ARRAY,
    MATRIX,
    /** A number of 8, 16 or 64 bits. */
    UNUSUAL_WIDTH,
    BUFFER,
    /** A texture, an image, a typed buffer or a sampler. */
    TEXTURE,
    ATOMIC_COUNTER,
    ACCELERATION_STRUCTURE,
    /** An array of handles, or a struct, local, parameter, result or private global that is or holds a handle. */
    INDIRECT_HANDLE,

    // Symbols
    /** A local or a parameter. */
    LOCAL,
    PRIVATE,
    SHARED,
    SPECIALIZATION,
    RESOURCE,
    STAGE_VARIABLE,
    /** A variable or field with any {@link Qualifier} but {@code const}. */
    QUALIFIED,
    CONSTANT,
    /** A function of the shader's own, declared or called. */
    FUNCTION,
    /** An {@code out} or {@code inout} parameter. */
    WRITTEN_BACK,
    /** A local that the source did not declare. */
    TEMPORARY,

    // Expressions
    SYSTEM_VALUE,
    /** A swizzle, or an index into a scalar. */
    SWIZZLE,
    RAW,
    COUNTER,
    LENGTH,
    /** Any assignment, increment or decrement. */
    ASSIGNMENT,
    /** One of those that reads its target. */
    UPDATE,
    /** A shift or a remainder, whose meanings differ between the languages. */
    SHIFT_OR_REMAINDER,
    WHOLE_COMPARISON,
    SHORT_CIRCUIT,
    TERNARY,
    CONVERSION,
    CONSTRUCTION,
    INTRINSIC,
    ATOMIC,
    BARRIER,
    /** A call into the pipeline, one of its named constants, or a ray query. */
    PIPELINE,
    SEQUENCE,
    SPELLED,
    /** {@code &}, {@code |} or {@code ^}. */
    BITWISE,
    /** An operator that gives a vector of bools, or a literal that is not finite: what GLSL has functions for. */
    NO_GLSL_OPERATOR,
    NON_UNIFORM,
    /** A literal that is neither a {@code uint} nor a bool, and so may take another type from where it stands. */
    ADAPTABLE_LITERAL,
    /** An assignment to more than a variable, either side of which may write something. */
    NESTED_WRITE,

    // Statements and declarations
    LOOP,
    SWITCH,
    RETURN,
    /** {@code discard} or {@code demote}. */
    DISCARD,
    ATTRIBUTE,
    MODES,
    REFUSED,

    // Unions of the above
    HANDLE(BUFFER, TEXTURE, ATOMIC_COUNTER, ACCELERATION_STRUCTURE),
    /** Any node at all. */
    ANY,

    // What only the validator finds, and no checked tree has
    /** An operand of another type than its operation takes. */
    INEXACT_TYPE,
    /** An operator of GLSL's between a matrix and something of another shape. */
    LINEAR_ALGEBRA,
    /** A write to what is no place, as when a method that may yet prove to write its object is called on a result. */
    WRITTEN_VALUE,
    /** A mention of a variable or function whose declaration is still to come, or is out of scope. */
    UNDECLARED_SYMBOL;

    final long bits;

    @SuppressWarnings("EnumOrdinal") // the bits are never stored
    Form(Form... united) {
        assert ordinal() < Long.SIZE : "a node's forms are the bits of one long";
        bits = united.length > 0 ? union(united) : 1L << ordinal();
    }

    /** This form and some others. */
    public Form[] and(Form... others) {
        Form[] all = Arrays.copyOf(others, others.length + 1);
        all[others.length] = this;
        return all;
    }

    static long union(Form... forms) {
        long bits = 0;
        for (Form form : forms) {
            bits |= form.bits;
        }
        return bits;
    }
}
