package dev.atomport.internal.emulator.host;

import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.ScalarKind;
import org.jspecify.annotations.Nullable;

/**
 * One access, fence or barrier of a run.
 *
 * @param invocation its number in the dispatch, group by group
 * @param who its name
 * @param site its step in the code
 * @param transfer null for a fence or a barrier
 * @param waits whether it is a barrier
 */
public record Event(
        int invocation,
        String who,
        int site,
        Origin origin,
        @Nullable Transfer transfer,
        boolean waits) {
    /**
     * What was read or written. Of a texel, the first channel accessed.
     *
     * @param place the element, as the shader would name it
     */
    public record Transfer(AccessKind kind, String place, ScalarKind scalar, long read, long written, Timing timing) {}

    /** How an access departs from one order of all. */
    public enum Timing {
        IN_ORDER,
        /** The value read had been overwritten. */
        STALE,
        /** A later atomic of its invocation took effect first. */
        LATE
    }

    public Timing timing() {
        return transfer == null ? Timing.IN_ORDER : transfer.timing();
    }
}
