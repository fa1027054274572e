package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.tree.ScalarKind;

/**
 * One instruction. The program counter already points past it. A step that should be fast captures locals, not the fields
 * of what made it: only those are constants in a {@link FusedPage}.
 */
@FunctionalInterface
public interface Step {
    /** Carries it out on an invocation and its registers, each of which holds a scalar as {@link ScalarKind} does. */
    void run(Invocation invocation, long[] r);
}
