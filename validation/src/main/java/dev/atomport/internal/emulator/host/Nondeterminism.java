package dev.atomport.internal.emulator.host;

/**
 * Varies what a device is free to vary, which shows the results that depend on it. A seed of 0 varies nothing.
 *
 * @param undefinedSeed scrambles each value that the shader's language leaves undefined, unwritten variables included
 * @param roundingSeed moves inexact floating-point results by a unit in the last place, equal results alike
 */
public record Nondeterminism(long undefinedSeed, long roundingSeed) {
    public static final Nondeterminism NONE = new Nondeterminism(0, 0);
}
