package dev.atomport.internal.emulator.race;

import dev.atomport.internal.tree.Ordering;

/**
 * Checks each access against those remembered for its cell. A record packs an access's time, its invocation's key and
 * its place in the code into one {@code long}; 0 is no access.
 */
@SuppressWarnings("EnumOrdinal") // planes are laid out by kind, and never stored
public final class RaceChecker {
    /** The memory that the checker may take, in bytes. */
    public static final long MOST_BYTES = 256L << 20;

    private static final int BYTES_PER_FLAG = 160;
    private static final AccessKind[] KINDS = AccessKind.values();
    /** For each kind of access, a bit for each plane that it can race with. */
    private static final int[] CONFLICTS = conflicts();

    private final HappensBefore order;
    private final int siteBits;
    private final int indexBits;
    private final int timeShift;
    private final int latestTime;
    private int shadows;
    private long bytes;
    private long conflict;
    private AccessKind conflictKind = AccessKind.READ;

    /** Makes a checker for so many groups of a size, which run code of this length. */
    public RaceChecker(int groups, int groupSize, int sites) {
        siteBits = bitsFor(sites);
        indexBits = bitsFor(groupSize);
        int keyBits = bitsFor(groups) + indexBits;
        timeShift = siteBits + keyBits;
        latestTime = (1 << Math.min(Integer.SIZE - 2, Long.SIZE - 1 - timeShift)) - 1;
        order = new HappensBefore(keyBits);
    }

    private static int bitsFor(int largest) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(largest);
    }

    private static int[] conflicts() {
        int[] planes = new int[KINDS.length];
        for (AccessKind later : KINDS) {
            for (AccessKind earlier : KINDS) {
                planes[later.ordinal()] |= later.conflictsWith(earlier) ? 3 << (2 * earlier.ordinal()) : 0;
            }
        }
        return planes;
    }

    public HappensBefore order() {
        return order;
    }

    public ShadowMemory shadow(Ordering.Memory memory, int cells) {
        return new ShadowMemory(Fence.MEMORIES.indexOf(memory), shadows++, cells);
    }

    /** Makes a group stand for a new group. Each of its invocations must be reset before its first access. */
    public void begin(GroupClocks group, int groupNumber) {
        group.reset(groupNumber << indexBits);
    }

    /** Whether it has run out of memory, or of times for this invocation's group. Its answers are then not to be trusted. */
    public boolean isExhausted(InvocationClocks invocation) {
        return bytes + (long) order.flags() * BYTES_PER_FLAG > MOST_BYTES || invocation.group.time > latestTime;
    }

    /**
     * Records an access.
     *
     * @param wanted {@link AccessKind#REWRITE} for any plain write that leaves the cell as it was
     * @return whether it races, in which case {@link #conflict} says with what
     */
    public boolean races(InvocationClocks invocation, ShadowMemory shadow, int cell, AccessKind wanted, int site) {
        ShadowMemory.Page page = shadow.pages[cell >> ShadowMemory.PAGE_BITS];
        if (page == null) {
            page = new ShadowMemory.Page();
            shadow.pages[cell >> ShadowMemory.PAGE_BITS] = page;
        }
        int index = cell % ShadowMemory.PAGE_CELLS;
        boolean first = wanted == AccessKind.REWRITE && page.record(2 * AccessKind.WRITE.ordinal(), index) == 0;
        AccessKind kind = first ? AccessKind.WRITE : wanted;
        boolean races = false;
        for (int planes = page.present & CONFLICTS[kind.ordinal()]; planes != 0; planes &= planes - 1) {
            int plane = Integer.numberOfTrailingZeros(planes);
            long record = page.planes[plane][index];
            if (record != 0
                    && !precedes(record, invocation, shadow)
                    && !isExcused(record, KINDS[plane / 2], invocation, shadow, cell)) {
                conflict = record;
                conflictKind = KINDS[plane / 2];
                races = true;
            }
        }
        invocation.lastAccess[shadow.memory] = invocation.group.time;
        invocation.group.lastAccess[shadow.memory] = invocation.group.time;
        long record = (long) invocation.group.time << timeShift | (long) invocation.key() << siteBits | site;
        remember(page, 2 * kind.ordinal(), index, record, invocation, shadow);
        return races;
    }

    /**
     * Two pairs that no fence orders are safe all the same: a write after a read with a barrier between, and a plain
     * access to the flag or counter through which the invocation has just synchronised.
     */
    private boolean isExcused(
            long record, AccessKind earlier, InvocationClocks invocation, ShadowMemory shadow, int cell) {
        return (!earlier.writes() && waitedSince(record, invocation))
                || (earlier.isAtomic() && invocation.flag == shadow.place(cell));
    }

    /** Of three accesses without order, it keeps two of different groups if it can: a barrier orders the rest alike. */
    private void remember(
            ShadowMemory.Page page,
            int plane,
            int index,
            long record,
            InvocationClocks invocation,
            ShadowMemory shadow) {
        long one = page.record(plane, index);
        if (one == 0 || precedes(one, invocation, shadow)) {
            put(page, plane, index, record);
            return;
        }
        long other = page.record(plane + 1, index);
        boolean addsGroup = groupKey(one) == groupKey(other) && groupKey(one) != invocation.group.key;
        if (other == 0 || addsGroup || precedes(other, invocation, shadow)) {
            put(page, plane + 1, index, record);
        }
    }

    private void put(ShadowMemory.Page page, int plane, int index, long record) {
        if ((page.present >> plane & 1) == 0) {
            page.planes[plane] = new long[ShadowMemory.PAGE_CELLS];
            page.present |= 1 << plane;
            bytes += (long) ShadowMemory.PAGE_CELLS * Long.BYTES;
        }
        page.planes[plane][index] = record;
    }

    private boolean precedes(long record, InvocationClocks invocation, ShadowMemory shadow) {
        return order.knows(invocation, shadow.memory, groupKey(record), key(record), time(record));
    }

    private boolean waitedSince(long record, InvocationClocks invocation) {
        return groupKey(record) == invocation.group.key && time(record) <= invocation.group.waitedAt;
    }

    private int time(long record) {
        return (int) (record >>> timeShift);
    }

    private int key(long record) {
        return (int) ((record & ((1L << timeShift) - 1)) >>> siteBits);
    }

    private int groupKey(long record) {
        return key(record) >> indexBits << indexBits;
    }

    /** The place in the code of the earlier access of the last race. */
    public int conflictSite() {
        return (int) (conflict & ((1L << siteBits) - 1));
    }

    /** The earlier access of the race that an invocation has just made. */
    public Conflict conflict(InvocationClocks invocation) {
        int index = key(conflict) - groupKey(conflict) - 1;
        return new Conflict(
                conflictKind, conflictSite(), key(conflict) >> indexBits, index, waitedSince(conflict, invocation));
    }

    /**
     * The earlier access of a race.
     *
     * @param acrossBarrier whether a barrier lies between the two, which then orders other memory only
     */
    public record Conflict(AccessKind kind, int site, int groupNumber, int index, boolean acrossBarrier) {}
}
