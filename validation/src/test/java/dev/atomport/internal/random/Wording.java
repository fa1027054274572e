package dev.atomport.internal.random;

import dev.atomport.Language;
import org.jspecify.annotations.Nullable;

/**
 * How a language says what the generator wants. Every shader has the same resources, of which each invocation owns a
 * part: so what an atomic gives back is the same under every schedule, and on every device.
 */
interface Wording {
    /** The invocations of a group that do anything. */
    int LANES = 8;

    /**
     * Only one invocation in so many works, which is one in each of lavapipe's vectors. In version 22.3, what an atomic
     * gave a lane within a loop is lost if the lane's neighbours go round again.
     */
    int SPACING = 8;

    int GROUPS = 2;

    int RESULTS_BINDING = 3;

    /** An atomic's destination; {@code plain} tells whether it can also be read and assigned as it stands. */
    record AtomicSite(String text, String kind, boolean plain) {}

    Language language();

    String vector(String kind, int components);

    String matrix(int vectors, int size);

    /** A qualifier for a matrix member, with a blank after it, or nothing. */
    String matrixOrder(Choices choices, boolean inBlock);

    /** A member of the constant buffer that starts so many bytes into it. */
    String placed(String member, int offset);

    /** Everything above the functions. It declares {@code id}, {@code lane} and the resources. */
    String declarations(Choices choices, String structs, String record, String constants);

    /** The entry point up to its opening brace, with the invocation's {@code thread} and {@code index}. */
    String entry();

    String barrier();

    /** A destination that only this language has, at a {@code uint} index of 0 or 1. */
    AtomicSite specialPlace(Choices choices, String index);

    /** An atomic such as {@code Add} as an expression, or null if the language has no such thing. */
    @Nullable
    String atomicValue(String operation, AtomicSite place, String operands);

    /** An atomic as a statement, which leaves the old value in {@code target} unless that is null. */
    String atomicStatement(String operation, AtomicSite place, String operands, @Nullable String target);

    /** Whether a value of one scalar kind is taken for another without a cast. */
    boolean convertsImplicitly(String from, String to);

    /** An integer as an {@code in} argument of a function, where a later argument may change it. */
    String earlyArgument(String value);

    /** The count of a shift, within what the language defines. */
    String shiftCount(String count);

    /** A built-in of one operand whose result has this kind. */
    String bitFunction(Choices choices, String kind, String operand);

    String floatBits(String operand);

    /** Whether any or all components of two vectors compare in some way. */
    String compareVectors(Choices choices, String left, String right);

    /** A vector of two from a matrix of three vectors of two, and a vector of three. */
    String transform(String matrix, String vector);
}
