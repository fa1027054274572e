package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.tree.constants.Constant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The registers of a run. An invocation holds a frame only from its first time slice to its last, so most dispatches use one. */
final class Frames {
    private final long[] blank;
    private long[][] spare = new long[1][];
    private int spares;
    private int made;

    Frames(Constant start) {
        blank = new long[start.size()];
        Arrays.setAll(blank, start::get);
    }

    long bytesOfOne() {
        return (long) blank.length * Long.BYTES;
    }

    int inUse() {
        return made - spares;
    }

    /** A frame that holds the constants; null if that would pass {@link RunLimits#RESIDENT_BYTES}. */
    long @Nullable [] take() {
        return spares > 0 ? spare[--spares] : make();
    }

    private long @Nullable [] make() {
        if ((made + 1) * bytesOfOne() > RunLimits.RESIDENT_BYTES) {
            return null;
        } else if (++made > spare.length) {
            spare = new long[2 * made][];
        }
        return blank();
    }

    /** A frame that is not counted. */
    long[] blank() {
        return blank.clone();
    }

    void giveBack(long[] frame) {
        spare[spares++] = frame;
    }
}
