package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.Nondeterminism;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.tree.ScalarKind;

/** The values that a device may choose, as a {@link Nondeterminism} has them chosen. */
public final class UnspecifiedValues {
    private static final int LOW_BITS = 0xFF;
    private static final int SMALL_NUMBERS = 4096;

    private final long undefinedSeed;
    private final long roundingSeed;
    private long scrambled;

    UnspecifiedValues(Nondeterminism nondeterminism) {
        undefinedSeed = nondeterminism.undefinedSeed();
        roundingSeed = nondeterminism.roundingSeed();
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
        return roundingSeed == 0
                ? Float.floatToRawIntBits((float) exact) & 0xFFFF_FFFFL
                : round(ScalarKind.FLOAT, exact);
    }

    /** The nearest value of a kind, or a neighbour of it. A double counts as inexact if it uses its last digits. */
    public long round(ScalarKind kind, double exact) {
        long bits = kind.encode(exact);
        if (roundingSeed == 0) {
            return bits;
        }
        double rounded = kind.decode(bits);
        boolean inexact = kind == ScalarKind.DOUBLE ? (bits & LOW_BITS) != 0 : rounded != exact;
        if (!inexact || rounded == 0 || !Double.isFinite(rounded)) {
            return bits;
        }
        return bits + (SplitMix.mix(SplitMix.mix(roundingSeed) ^ kind.encode(Math.abs(exact))) < 0 ? -1 : 1);
    }
}
