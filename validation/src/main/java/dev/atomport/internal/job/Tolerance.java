package dev.atomport.internal.job;

import dev.atomport.internal.tree.ScalarKind;

/** How far apart two floating-point numbers may be. Meeting any one of the bounds is enough. */
public record Tolerance(double absolute, double relative, int ulps) {
    public static final Tolerance EXACT = new Tolerance(0, 0, 0);

    /** Whether two scalars agree. Integers must be equal; any NaN matches any other, and -0 matches 0. */
    public boolean accepts(ScalarKind kind, long a, long b) {
        if (a == b || !kind.isFloating()) {
            return kind == ScalarKind.BOOL ? (a == 0) == (b == 0) : a == b;
        }
        double x = kind.decode(a);
        double y = kind.decode(b);
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            return Double.isNaN(x) && Double.isNaN(y);
        }
        double gap = Math.abs(x - y);
        return gap <= absolute
                || gap <= relative * Math.max(Math.abs(x), Math.abs(y))
                || (x < 0 == y < 0 && Math.abs(magnitude(kind, a) - magnitude(kind, b)) <= ulps);
    }

    private static long magnitude(ScalarKind kind, long bits) {
        return bits & ~(1L << (kind.bits() - 1));
    }
}
