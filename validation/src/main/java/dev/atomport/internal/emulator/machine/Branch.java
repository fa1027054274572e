package dev.atomport.internal.emulator.machine;

/** The steps of an {@code if} whose two arms may both make atomics: where each arm begins, and where the second ends. */
public record Branch(int first, int second, int end) {}
