package dev.atomport.internal.tree;

import dev.atomport.internal.tree.constants.Halves;

/**
 * The type of one component, in the order of the usual arithmetic conversions.
 *
 * <p>A value of any kind is held in a {@code long}: 0 or 1 for a bool, an integer extended by its signedness, and a
 * floating-point number's own IEEE bits, zero-extended, so that NaN payloads survive.
 */
public enum ScalarKind {
    BOOL("bool", 32),
    INT8("int8_t", 8),
    UINT8("uint8_t", 8),
    INT16("int16_t", 16),
    UINT16("uint16_t", 16),
    INT("int", 32),
    UINT("uint", 32),
    INT64("int64_t", 64),
    UINT64("uint64_t", 64),
    HALF("float16_t", 16),
    FLOAT("float", 32),
    DOUBLE("double", 64);

    private final String spelling;
    private final int bits;

    ScalarKind(String spelling, int bits) {
        this.spelling = spelling;
        this.bits = bits;
    }

    /** The scalar's name, which the two languages share. */
    public String spelling() {
        return spelling;
    }

    /** Its width in a buffer. */
    public int bits() {
        return bits;
    }

    public int bytes() {
        return bits / 8;
    }

    public boolean isFloating() {
        return this == HALF || this == FLOAT || this == DOUBLE;
    }

    public boolean isInteger() {
        return this != BOOL && !isFloating();
    }

    public boolean isSignedInteger() {
        return this == INT8 || this == INT16 || this == INT || this == INT64;
    }

    public boolean isUnsignedInteger() {
        return isInteger() && !isSignedInteger();
    }

    public static ScalarKind integer(int bits, boolean signed) {
        return switch (bits) {
            case 8 -> signed ? INT8 : UINT8;
            case 16 -> signed ? INT16 : UINT16;
            case 32 -> signed ? INT : UINT;
            default -> signed ? INT64 : UINT64;
        };
    }

    /** The kind in which two operands meet. */
    public static ScalarKind common(ScalarKind a, ScalarKind b) {
        return a.compareTo(b) >= 0 ? a : b;
    }

    /** Wraps an integer to this kind's range. */
    public long wrap(long value) {
        int spare = 64 - bits;
        return isSignedInteger() ? value << spare >> spare : value << spare >>> spare;
    }

    /** The value of this floating-point kind that is nearest to a number. */
    public long encode(double value) {
        return switch (this) {
            case HALF -> Halves.encode(value);
            case FLOAT -> Float.floatToRawIntBits((float) value) & 0xFFFF_FFFFL;
            default -> Double.doubleToRawLongBits(value);
        };
    }

    /** The number that a value of this kind stands for. */
    public double decode(long value) {
        return switch (this) {
            case HALF -> Halves.decode((int) value);
            case FLOAT -> Float.intBitsToFloat((int) value);
            case DOUBLE -> Double.longBitsToDouble(value);
            case UINT64 -> value >= 0 ? (double) value : (double) (value >>> 1 | (value & 1)) * 2;
            default -> (double) value;
        };
    }
}
