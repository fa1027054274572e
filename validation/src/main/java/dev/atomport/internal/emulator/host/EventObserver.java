package dev.atomport.internal.emulator.host;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.ResourceSlot;
import org.jspecify.annotations.Nullable;

/** Is told the events of a run, in order. */
public interface EventObserver {
    /** Whether it wants an invocation's accesses to a resource; for null, to shared memory, and its fences. */
    boolean wants(int invocation, @Nullable ResourceSlot slot);

    void saw(Event event);

    default boolean wantsPrints() {
        return false;
    }

    /** The invocation of this name has printed a message, with these values for its operands. */
    default void printed(String who, Instruction.Print print, long[] values) {}
}
