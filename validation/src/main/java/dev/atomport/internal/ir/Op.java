package dev.atomport.internal.ir;

import dev.atomport.internal.tree.ScalarKind;

/**
 * An operation on scalars, without side effects. Operands and result have one kind unless said otherwise. Integers wrap,
 * and floats are rounded at each operation. {@link Evaluation} says what each computes.
 */
public enum Op {
    ADD,
    SUBTRACT,
    MULTIPLY,
    /** An integer quotient by zero is undefined. */
    DIVIDE,
    /** Of integers, with the dividend's sign; undefined by zero. */
    REMAINDER,
    /** GLSL's {@code %} on signed integers, which is undefined for a negative operand too. */
    REMAINDER_NONNEGATIVE,
    NEGATE,
    /** Like the next three, on bools or on the bits of integers. */
    NOT,
    AND,
    OR,
    XOR,
    /** Undefined unless the count, of any integer kind, is from 0 to below the width. HLSL's count is masked first. */
    SHIFT_LEFT,
    SHIFT_RIGHT,
    /** Like the next three, gives a bool. {@code a > b} is {@code b < a}. */
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_EQUAL,
    /** A bool, the value if it is true, and the value if not. */
    SELECT,
    /** The same number as the result's kind. A float that an integer kind cannot hold is undefined. */
    CONVERT,
    /** The same bits as another kind of that width. */
    BITCAST,
    /** Its operand, declared to differ between invocations. */
    NON_UNIFORM,
    /** A NaN gives way to a number. */
    MIN,
    MAX,
    ABS,
    /** -1, 0 or 1, of the result's kind. */
    SIGN,
    /** {@code a * (1 - t) + b * t}. */
    MIX,
    /** {@code a * b + c}, rounded once. */
    FMA,
    FLOOR,
    CEIL,
    TRUNC,
    ROUND_EVEN,
    /** A half may go either way. */
    ROUND,
    /** What {@link #TRUNC} drops, with the operand's sign. */
    FRACTION,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    ATAN2,
    COSH,
    TANH,
    ASINH,
    ACOSH,
    ATANH,
    EXP,
    EXP2,
    LOG,
    LOG2,
    LOG10,
    POW,
    SQRT,
    INVERSE_SQRT,
    RECIPROCAL,
    IS_NAN,
    IS_INF,
    IS_FINITE,
    IS_NORMAL,
    /** The int that {@code frexp} gives. */
    EXPONENT,
    /** A float times 2 to an int. */
    LDEXP,
    /** A float as the bits of the nearest half, in a uint. */
    TO_HALF_BITS,
    /** The float that the low 16 bits of a uint stand for. */
    FROM_HALF_BITS,
    /** Like the next two, gives an int or a uint. */
    COUNT_BITS,
    FIND_LSB,
    FIND_MSB,
    REVERSE_BITS,
    /** A value, an offset and a number of bits; undefined unless they lie within the word. */
    EXTRACT_BITS,
    /** Likewise, with the field to insert second. */
    INSERT_BITS,
    /** A byte offset into a raw buffer, which is undefined unless it is a multiple of the second operand. */
    ALIGNED,
    /** The handle of a structured buffer's hidden counter. */
    HIDDEN_COUNTER,
    /** The handle of the buffer that an {@code atomic_uint} lies in. */
    COUNTER_BUFFER,
    /** Its byte offset there. */
    COUNTER_OFFSET;

    /** Whether Direct3D defines a result that GLSL leaves open or rounds otherwise; see {@link Instruction.Compute}. */
    public boolean hasCorner(ScalarKind operand, ScalarKind result) {
        return switch (this) {
            case MIX, POW, ATAN2, TO_HALF_BITS -> true;
            case MIN, MAX -> operand.isFloating();
            case DIVIDE, REMAINDER -> operand.isInteger();
            case CONVERT -> operand.isFloating() && result.isInteger();
            default -> false;
        };
    }
}
