package dev.atomport.internal.job;

import dev.atomport.internal.tree.ScalarKind;
import java.math.BigInteger;
import java.util.HexFormat;

/** Scalars as a job writes them, and as results are printed. */
public final class ScalarText {
    private static final int LONGEST_HEX = 18;

    private ScalarText() {}

    /** Text that a job reads back as the same value. */
    public static String format(ScalarKind kind, long value) {
        if (kind.isFloating()) {
            double number = kind.decode(value);
            if (!Double.isFinite(number)) {
                return Double.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
            }
            return kind == ScalarKind.DOUBLE ? Double.toString(number) : Float.toString((float) number);
        } else if (kind == ScalarKind.BOOL) {
            return Boolean.toString(value != 0);
        }
        return kind == ScalarKind.UINT64 ? Long.toUnsignedString(value) : Long.toString(value);
    }

    /** A number, a truth value, the bits in hexadecimal, or {@code nan}, {@code inf} or {@code -inf}. */
    static long parse(JsonValue value, ScalarKind kind) {
        if (value instanceof JsonValue.Truth truth && !kind.isFloating()) {
            return truth.value() ? 1 : 0;
        } else if (value instanceof JsonValue.Decimal number) {
            return number(number, kind);
        } else if (value instanceof JsonValue.Text text) {
            return word(text, kind);
        }
        throw JobProblem.JOB_WRONG_VALUE.refuse(value.origin(), "one value of type " + kind.spelling());
    }

    private static long number(JsonValue.Decimal number, ScalarKind kind) {
        if (kind.isFloating()) {
            String text = number.text();
            long bits = kind.encode(kind == ScalarKind.FLOAT ? Float.parseFloat(text) : Double.parseDouble(text));
            if (Double.isFinite(kind.decode(bits))) {
                return bits;
            }
        } else {
            BigInteger whole = number.whole();
            int room = kind == ScalarKind.BOOL ? 1 : kind.bits() - (kind.isSignedInteger() ? 1 : 0);
            if (whole != null && whole.bitLength() <= room && (whole.signum() >= 0 || kind.isSignedInteger())) {
                return whole.longValue();
            }
        }
        throw JobProblem.JOB_VALUE_RANGE.refuse(number.origin(), number.text(), kind.spelling());
    }

    private static long word(JsonValue.Text word, ScalarKind kind) {
        String text = word.text();
        boolean hex = text.startsWith("0x") && text.length() > 2 && text.length() <= LONGEST_HEX;
        if (hex && text.chars().skip(2).allMatch(HexFormat::isHexDigit)) {
            long bits = Long.parseUnsignedLong(text.substring(2), 16);
            if (Long.SIZE - Long.numberOfLeadingZeros(bits) <= kind.bits()) {
                return kind.wrap(bits);
            }
        } else if (kind.isFloating() && text.equals("nan")) {
            return kind.encode(Double.NaN);
        } else if (kind.isFloating() && (text.equals("inf") || text.equals("-inf"))) {
            return kind.encode(text.equals("inf") ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        }
        throw JobProblem.JOB_VALUE_RANGE.refuse(word.origin(), '"' + text + '"', kind.spelling());
    }
}
