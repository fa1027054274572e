package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.Nondeterminism;
import dev.atomport.internal.emulator.host.RoundedResults;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.tree.ScalarKind;
import org.jspecify.annotations.Nullable;

/** The values that a device may choose, as a {@link Nondeterminism} has them chosen. */
public final class UnspecifiedValues {
    private static final int LOW_BITS = 0xFF;
    private static final int SMALL_NUMBERS = 4096;

    /** Units in the last place. So many make it about as likely as not that one run crosses a step that the two shaders straddle. */
    private static final int UNSHARED_ERROR = 8;

    private final long undefinedSeed;
    private final long roundingSeed;
    private final @Nullable RoundedResults results;
    private final boolean roundsToNearest;
    private long scrambled;

    UnspecifiedValues(Nondeterminism nondeterminism) {
        undefinedSeed = nondeterminism.undefinedSeed();
        roundingSeed = nondeterminism.roundingSeed();
        results = nondeterminism.results();
        roundsToNearest = roundingSeed == 0 && results == null;
    }

    public boolean scrambles() {
        return undefinedSeed != 0;
    }

    /** The usual value of something undefined, or else noise. */
    public long unspecified(ScalarKind kind, long usual) {
        if (undefinedSeed == 0) {
            return usual;
        }
        long noise = SplitMix.mix(SplitMix.mix(undefinedSeed) + scrambled++);
        if (kind.isFloating()) {
            return kind.encode(noise % SMALL_NUMBERS / 16.0);
        }
        return kind == ScalarKind.BOOL ? noise & 1 : kind.wrap(noise);
    }

    /** {@link #round} for a float. */
    public long roundFloat(double exact) {
        return roundFloat(exact, 0);
    }

    /** Likewise for a sum, with one of its terms. */
    public long roundFloat(double exact, double term) {
        return roundsToNearest
                ? Float.floatToRawIntBits((float) exact) & 0xFFFF_FFFFL
                : round(ScalarKind.FLOAT, exact, term);
    }

    /** The nearest value of a kind, or a neighbour of it. A double counts as inexact if it uses its last digits. */
    public long round(ScalarKind kind, double exact) {
        return round(kind, exact, 0);
    }

    /** Likewise for a sum, with one of its terms. */
    public long round(ScalarKind kind, double exact, double term) {
        long bits = kind.encode(exact);
        if (roundsToNearest) {
            return bits;
        } else if (results != null) {
            return roundUnshared(results, kind, exact, term);
        }
        double rounded = kind.decode(bits);
        boolean inexact = kind == ScalarKind.DOUBLE ? (bits & LOW_BITS) != 0 : rounded != exact;
        if (!inexact || rounded == 0 || !Double.isFinite(rounded)) {
            return bits;
        }
        return bits + direction(kind.encode(Math.abs(exact)));
    }

    private int direction(long result) {
        return SplitMix.mix(SplitMix.mix(roundingSeed) ^ result) < 0 ? -1 : 1;
    }

    /** A sum that cancels is moved by the last place of its terms, whose own rounding may be shared and so not be tried. */
    private long roundUnshared(RoundedResults others, ScalarKind kind, double exact, double term) {
        double size = Math.abs(term) > 2 * Math.abs(exact) ? Math.abs(term) : Math.abs(exact);
        long hash = SplitMix.mix(Double.doubleToLongBits(Math.abs(exact)) ^ Math.getExponent(size));
        if (roundingSeed == 0) {
            others.add(hash);
        }
        long last = kind.encode(size);
        double unit = kind.decode(last + 1) - kind.decode(last);
        boolean moves = roundingSeed != 0 && size > 0 && Double.isFinite(unit) && !others.contains(hash);
        return kind.encode(moves ? exact + direction(hash) * UNSHARED_ERROR * unit : exact);
    }
}
