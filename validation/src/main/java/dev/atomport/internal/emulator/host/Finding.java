package dev.atomport.internal.emulator.host;

import dev.atomport.Diagnostic;
import dev.atomport.internal.ir.ResourceSlot;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong that a run met. Each place, or pair of places, is reported once a run.
 *
 * @param slot the resource concerned; null for shared memory and for what concerns no memory
 * @param element of the slot's array
 * @param offset in bytes, or -1 where no memory is concerned
 * @param race null for any other kind
 */
public record Finding(
        Kind kind,
        Diagnostic diagnostic,
        @Nullable ResourceSlot slot,
        int element,
        long offset,
        @Nullable Race race) {
    public Finding(Kind kind, Diagnostic diagnostic, @Nullable ResourceSlot slot, int element, long offset) {
        this(kind, diagnostic, slot, element, offset, null);
    }

    /** What was met. */
    public enum Kind {
        RACE,
        /** A barrier that only part of its group reached. The run goes on. */
        DIVERGENT_BARRIER,
        UNWRITTEN_SHARED,
        /** A warning: the access read zero or wrote nothing. */
        OUT_OF_BOUNDS,
        /** A warning: the shader's language defines no result for an operation on these operands. */
        UNDEFINED,
        /** The run was stopped: every invocation waits for ever. */
        DEADLOCK,
        /** The run was stopped: the step budget or a limit on size was passed. */
        LIMIT;

        public boolean stopsRun() {
            return this == DEADLOCK || this == LIMIT;
        }
    }
}
