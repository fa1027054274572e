package dev.atomport.internal.memory;

import dev.atomport.internal.memory.Clocks.Clock;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the atomic writes to one place have left there, since the last that was no read-modify-write. */
final class ReleaseSequence {
    /** By {@link Keys#instance}, and then by storage class. */
    final Map<Integer, @Nullable Clock[]> carried = new HashMap<>();

    /** The key and the scope of the last write, with which a reader must be mutually ordered. */
    int writer;

    int scope;
}
