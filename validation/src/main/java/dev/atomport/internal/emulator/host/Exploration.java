package dev.atomport.internal.emulator.host;

/**
 * How far an exhaustive search got.
 *
 * @param complete whether its runs stand for every schedule
 */
public record Exploration(int runs, boolean complete) {}
