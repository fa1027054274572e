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
    private static final Touch[] TOUCHES = Touch.values();
    /** For each kind of access, a bit for each plane that it can race with. */
    private static final int[] CONFLICTS = conflicts();

    private final HappensBefore order;
    private final int siteBits;
    private final int laneBits;
    private final int timeShift;
    private final int latestTime;
    private int shadows;
    private long bytes;
    private long rival;
    private Touch rivalTouch = Touch.READ;

    /** Makes a checker for so many groups of a size, which run code of this length. */
    public RaceChecker(int groups, int groupSize, int sites) {
        siteBits = bitsFor(sites);
        laneBits = bitsFor(groupSize);
        int keyBits = bitsFor(groups) + laneBits;
        timeShift = siteBits + keyBits;
        latestTime = (1 << Math.min(Integer.SIZE - 2, Long.SIZE - 1 - timeShift)) - 1;
        order = new HappensBefore(keyBits);
    }

    private static int bitsFor(int largest) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(largest);
    }

    private static int[] conflicts() {
        int[] planes = new int[TOUCHES.length];
        for (Touch later : TOUCHES) {
            for (Touch earlier : TOUCHES) {
                planes[later.ordinal()] |= later.conflictsWith(earlier) ? 3 << (2 * earlier.ordinal()) : 0;
            }
        }
        return planes;
    }

    public HappensBefore order() {
        return order;
    }

    public Shadow shadow(Ordering.Memory memory, int cells) {
        return new Shadow(Fence.MEMORIES.indexOf(memory), shadows++, cells);
    }

    /** Makes a team stand for a new group. Each of its agents must be reset before its first access. */
    public void begin(Team team, int group) {
        team.reset(group << laneBits);
    }

    /** Whether it has run out of memory, or of times for this agent's group. Its answers are then not to be trusted. */
    public boolean isExhausted(Agent agent) {
        return bytes + (long) order.flags() * BYTES_PER_FLAG > MOST_BYTES || agent.team.time > latestTime;
    }

    /**
     * Records an access.
     *
     * @param wanted {@link Touch#REWRITE} for any plain write that leaves the cell as it was
     * @return whether it races, in which case {@link #rival} says with what
     */
    public boolean races(Agent agent, Shadow shadow, int cell, Touch wanted, int site) {
        Shadow.Page page = shadow.pages[cell >> Shadow.PAGE_BITS];
        if (page == null) {
            page = new Shadow.Page();
            shadow.pages[cell >> Shadow.PAGE_BITS] = page;
        }
        int index = cell % Shadow.PAGE_CELLS;
        boolean first = wanted == Touch.REWRITE && page.record(2 * Touch.WRITE.ordinal(), index) == 0;
        Touch touch = first ? Touch.WRITE : wanted;
        boolean races = false;
        for (int planes = page.present & CONFLICTS[touch.ordinal()]; planes != 0; planes &= planes - 1) {
            int plane = Integer.numberOfTrailingZeros(planes);
            long record = page.planes[plane][index];
            if (record != 0
                    && !precedes(record, agent, shadow)
                    && !isExcused(record, TOUCHES[plane / 2], agent, shadow, cell)) {
                rival = record;
                rivalTouch = TOUCHES[plane / 2];
                races = true;
            }
        }
        agent.lastAccess[shadow.memory] = agent.team.time;
        agent.team.lastAccess[shadow.memory] = agent.team.time;
        long record = (long) agent.team.time << timeShift | (long) agent.key() << siteBits | site;
        remember(page, 2 * touch.ordinal(), index, record, agent, shadow);
        return races;
    }

    /**
     * Two pairs that no fence orders are safe all the same: a write after a read with a barrier between, and a plain
     * access to the flag or counter through which the invocation has just synchronised.
     */
    private boolean isExcused(long record, Touch earlier, Agent agent, Shadow shadow, int cell) {
        return (!earlier.writes() && waitedSince(record, agent))
                || (earlier.isAtomic() && agent.flag == shadow.place(cell));
    }

    /** Of three accesses without order, it keeps two of different groups if it can: a barrier orders the rest alike. */
    private void remember(Shadow.Page page, int plane, int index, long record, Agent agent, Shadow shadow) {
        long one = page.record(plane, index);
        if (one == 0 || precedes(one, agent, shadow)) {
            put(page, plane, index, record);
            return;
        }
        long other = page.record(plane + 1, index);
        boolean addsGroup = teamKey(one) == teamKey(other) && teamKey(one) != agent.team.key;
        if (other == 0 || addsGroup || precedes(other, agent, shadow)) {
            put(page, plane + 1, index, record);
        }
    }

    private void put(Shadow.Page page, int plane, int index, long record) {
        if ((page.present >> plane & 1) == 0) {
            page.planes[plane] = new long[Shadow.PAGE_CELLS];
            page.present |= 1 << plane;
            bytes += (long) Shadow.PAGE_CELLS * Long.BYTES;
        }
        page.planes[plane][index] = record;
    }

    private boolean precedes(long record, Agent agent, Shadow shadow) {
        return order.knows(agent, shadow.memory, teamKey(record), key(record), time(record));
    }

    private boolean waitedSince(long record, Agent agent) {
        return teamKey(record) == agent.team.key && time(record) <= agent.team.waitedAt;
    }

    private int time(long record) {
        return (int) (record >>> timeShift);
    }

    private int key(long record) {
        return (int) ((record & ((1L << timeShift) - 1)) >>> siteBits);
    }

    private int teamKey(long record) {
        return key(record) >> laneBits << laneBits;
    }

    /** The place in the code of the earlier access of the last race. */
    public int rivalSite() {
        return (int) (rival & ((1L << siteBits) - 1));
    }

    /** The earlier access of the race that an agent has just made. */
    public Rival rival(Agent agent) {
        int lane = key(rival) - teamKey(rival) - 1;
        return new Rival(rivalTouch, rivalSite(), key(rival) >> laneBits, lane, waitedSince(rival, agent));
    }

    /**
     * The earlier access of a race.
     *
     * @param acrossBarrier whether a barrier lies between the two, which then orders other memory only
     */
    public record Rival(Touch touch, int site, int group, int lane, boolean acrossBarrier) {}
}
