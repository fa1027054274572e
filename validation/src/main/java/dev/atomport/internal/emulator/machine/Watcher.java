package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.tree.ScalarKind;

/** Follows a run access by access. A run without one pays nothing for it. */
interface Watcher {
    /** Some bytes are about to be written, or for {@code done} have just been. */
    default void writing(Invocation invocation, Memory memory, int address, int size, boolean done) {}

    /** A plain access was made. */
    default void accessed(
            Invocation invocation, Memory memory, int address, AccessKind kind, ScalarKind scalar, long value) {}

    /** An atomic was made with this operand, on a place that held {@code before}, and has returned {@code read}. */
    default void updated(
            Invocation invocation,
            Memory memory,
            int address,
            AtomicUpdate update,
            long operand,
            long before,
            long read) {}

    default void fenced(Invocation invocation, boolean waits) {}
}
