package dev.atomport.internal.emulator.host;

/**
 * How far an exhaustive search got.
 *
 * @param preemptions every schedule that interrupts a running invocation at most this often was run; -1 if not even
 *     those without interruption were
 * @param complete whether no schedule at all is left
 */
public record Exploration(int runs, int preemptions, boolean complete) {}
