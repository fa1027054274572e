package dev.atomport.internal.memory;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The accesses remembered for one memory: for each cell and kind of access, up to two that are not ordered with each
 * other. Each of those is a plane of packed records, allocated page by page when first needed.
 */
public final class ShadowMemory {
    static final int PAGE_BITS = 10;
    static final int PAGE_CELLS = 1 << PAGE_BITS;

    /** Copying is quick at once, where filling is so only when the JVM has compiled it. */
    private static final long[] BLANK = new long[PAGE_CELLS];

    final int memory;
    final int serial;
    /** The widest scope that the resource is declared coherent for. */
    final int declared;

    /** By cell. */
    final Map<Integer, ReleaseSequence> sequences = new HashMap<>();

    /** By cell, oldest first. */
    final Map<Integer, List<StaleReads.Write>> histories = new HashMap<>();

    final @Nullable Page[] pages;

    private final int cells;

    /** The planes of some cells. */
    static final class Page {
        private static final long[] ABSENT = {};

        final long[][] planes = new long[2 * AccessKind.values().length][];
        /** A bit for each plane that is allocated. */
        int present;

        Page() {
            Arrays.fill(planes, ABSENT);
        }

        long record(int plane, int index) {
            return (present >> plane & 1) == 0 ? 0 : planes[plane][index];
        }
    }

    ShadowMemory(int memory, int declared, int serial, int cells) {
        this.declared = declared;
        this.memory = memory;
        this.serial = serial;
        this.cells = cells;
        this.pages = new Page[(cells >> PAGE_BITS) + 1];
    }

    /** Names a cell among those of all memories. */
    long place(int cell) {
        return (long) serial << Integer.SIZE | cell;
    }

    /** A plain write ends what atomics have left at a cell. */
    void overwrite(int cell) {
        if (!sequences.isEmpty()) {
            sequences.remove(cell);
        }
        if (!histories.isEmpty()) {
            histories.remove(cell);
        }
    }

    /** Forgets every access, for the next group to use this shared memory. */
    public void clear() {
        sequences.clear();
        histories.clear();
        for (Page page : pages) {
            if (page != null) {
                for (long[] plane : page.planes) {
                    System.arraycopy(BLANK, 0, plane, 0, Math.min(plane.length, cells));
                }
            }
        }
    }
}
