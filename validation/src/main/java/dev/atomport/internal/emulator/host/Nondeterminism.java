package dev.atomport.internal.emulator.host;

import org.jspecify.annotations.Nullable;

/**
 * Varies what a device is free to vary, which shows the results that depend on it. A seed of 0 varies nothing.
 *
 * @param undefinedSeed scrambles each value that the shader's language leaves undefined, unwritten variables included
 * @param roundingSeed moves inexact floating-point results by a unit in the last place, equal results alike
 * @param results with a rounding seed, those of another run: just the others are then moved, and farther. Without one, the run
 *     adds its own
 */
public record Nondeterminism(
        long undefinedSeed, long roundingSeed, @Nullable RoundedResults results) {
    public static final Nondeterminism NONE = new Nondeterminism(0, 0);

    public Nondeterminism(long undefinedSeed, long roundingSeed) {
        this(undefinedSeed, roundingSeed, null);
    }
}
