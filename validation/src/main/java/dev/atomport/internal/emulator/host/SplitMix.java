package dev.atomport.internal.emulator.host;

import java.util.List;

/** The SplitMix64 generator. It is written out because a job's seed must give the same data in every release. */
public final class SplitMix {
    private long state;

    public SplitMix(long seed) {
        state = seed;
    }

    public long next() {
        state += 0x9E3779B97F4A7C15L;
        return mix(state);
    }

    /** Scatters the bits of a number, one to one. */
    public static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** From 0 up to a positive bound, which is excluded. */
    public int below(int bound) {
        return (int) Long.remainderUnsigned(next(), bound);
    }

    /** From 0 up to 1, which is excluded. */
    public double fraction() {
        return (next() >>> 11) * 0x1p-53;
    }

    public <T> T among(List<T> choices) {
        return choices.get(below(choices.size()));
    }
}
