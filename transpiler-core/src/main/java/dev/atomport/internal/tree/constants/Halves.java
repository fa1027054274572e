package dev.atomport.internal.tree.constants;

/** IEEE 754 binary16, which Java 17 lacks. */
public final class Halves {
    private static final int INFINITY = 0x7C00;
    private static final int NAN = 0x7E00;

    private Halves() {}

    /** Rounds to nearest, ties to even. */
    public static int encode(double value) {
        int sign = (int) (Double.doubleToRawLongBits(value) >>> 48) & 0x8000;
        if (Double.isNaN(value)) {
            return sign | NAN;
        }
        double magnitude = Math.abs(value);
        int exponent = Math.max(Math.getExponent(magnitude), -14);
        if (exponent > 15) {
            return sign | INFINITY;
        }
        int significand = (int) Math.rint(Math.scalb(magnitude, 10 - exponent));
        return sign | (((exponent + 14) << 10) + significand);
    }

    public static double decode(int bits) {
        int exponent = bits >> 10 & 31;
        int fraction = bits & 1023;
        double magnitude;
        if (exponent == 31) {
            magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        } else {
            magnitude = Math.scalb((double) (exponent == 0 ? fraction : fraction | 1024), Math.max(exponent, 1) - 25);
        }
        return (bits & 0x8000) == 0 ? magnitude : -magnitude;
    }
}
