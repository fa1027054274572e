package dev.atomport.internal.emulator;

import dev.atomport.internal.emulator.machine.Step;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Value;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Adds steps of its own to a program, which watch it and may end an invocation early. Such a program is for one thread. */
public interface Probe {
    /**
     * What to do before an instruction; null for nothing. It is asked in the order of the code.
     *
     * @param register where each of the instruction's operands lies
     */
    @Nullable
    Step before(Instruction instruction, ToIntFunction<Value> register);

    /** What each invocation does first; null for nothing. */
    default @Nullable Step first() {
        return null;
    }

    /** What to do after an instruction, when its results have their values. Its operands may no longer have a place. */
    default @Nullable Step after(Instruction instruction, ToIntFunction<Value> register) {
        return null;
    }
}
