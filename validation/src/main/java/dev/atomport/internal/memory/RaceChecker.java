package dev.atomport.internal.memory;

import dev.atomport.internal.tree.Ordering;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks each access against those remembered for its cell: two race unless they are mutually ordered atomics, or one is
 * location-ordered before the other. A record packs an access's time, its invocation's key and its place in the code into one
 * {@code long}; 0 is no access.
 */
@SuppressWarnings("EnumOrdinal") // planes are laid out by kind, and never stored
public final class RaceChecker {
    /** The memory that the checker may take, in bytes. */
    public static final long MOST_BYTES = 256L << 20;

    private static final int BYTES_PER_CLOCKS = 160;
    private static final AccessKind[] KINDS = AccessKind.values();

    /** For each kind of access, a bit for each plane that it can race with. */
    private final int[] conflicts = new int[KINDS.length];

    private final MemoryModel model;
    private final Keys keys;
    private final HappensBefore order;
    private final Barriers barriers;
    private final @Nullable StaleReads staleReads;
    private final boolean coherent;
    private final boolean literal;
    private final boolean chains;
    private final int siteBits;
    private final int timeShift;
    private final int latestTime;

    /** The pairs of sites for which no chain was found, and none is sought again. */
    private final Set<Long> unchained = new HashSet<>();

    private int shadows;
    private long bytes;
    private long conflict;
    private AccessKind conflictKind = AccessKind.READ;

    /** So many groups of a size, which run code of this length. */
    public record Size(int groups, int groupSize, int subgroupSize, int sites) {}

    /** With a seed, atomic loads may be stale. */
    public RaceChecker(MemoryModel model, Assumption assumption, Size size, OptionalLong staleSeed) {
        this.model = model;
        coherent = assumption == Assumption.COHERENT;
        literal = !coherent && model.dialect() == MemoryModel.Dialect.VULKAN;
        chains = !coherent && model.hasChains();
        siteBits = bitsFor(size.sites());
        keys = new Keys(bitsFor(size.groupSize()), Integer.numberOfTrailingZeros(size.subgroupSize()));
        int keyBits = bitsFor(size.groups()) + keys.indexBits();
        timeShift = siteBits + keyBits;
        latestTime = (1 << Math.min(Integer.SIZE - 2, Long.SIZE - 1 - timeShift)) - 1;
        order = new HappensBefore(model, assumption, keys, keyBits);
        barriers = new Barriers(order, literal, model.hasSubgroupFences() && !coherent ? size.subgroupSize() : 0);
        staleReads = staleSeed.isPresent() ? new StaleReads(order, staleSeed.getAsLong()) : null;
        for (AccessKind later : KINDS) {
            for (AccessKind earlier : KINDS) {
                if (later.conflictsWith(earlier, !coherent && model.hasNarrowAtomics())) {
                    conflicts[later.ordinal()] |= 3 << (2 * earlier.ordinal());
                }
            }
        }
    }

    private static int bitsFor(int largest) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(largest);
    }

    public HappensBefore order() {
        return order;
    }

    public Barriers barriers() {
        return barriers;
    }

    /** Null if every read sees the latest write. */
    public @Nullable StaleReads staleReads() {
        return staleReads;
    }

    /** Whether a write counts even if it changes nothing. */
    public boolean isLiteral() {
        return literal;
    }

    /** For a memory that is declared coherent for a scope. */
    public ShadowMemory shadow(Ordering.Memory memory, Ordering.Scope declared, int cells) {
        return new ShadowMemory(Scopes.STORAGE.indexOf(memory), Scopes.of(declared), shadows++, cells);
    }

    /** Makes a group stand for a new group. Each of its invocations must be reset before its first access. */
    public void begin(GroupClocks group, int groupNumber) {
        group.reset(keys.ofGroup(groupNumber));
    }

    /** Whether it has run out of memory, or of times for this invocation's group. Its answers are then not to be trusted. */
    public boolean isExhausted(InvocationClocks invocation) {
        return bytes + (long) order.size() * BYTES_PER_CLOCKS > MOST_BYTES || invocation.group.time > latestTime;
    }

    /** Takes note of an access to a memory in which none can race. */
    public void pass(InvocationClocks invocation, ShadowMemory shadow) {
        invocation.lastAccess[shadow.memory] = invocation.group.time;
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
        boolean counts =
                wanted == AccessKind.REWRITE && (literal || page.record(2 * AccessKind.WRITE.ordinal(), index) == 0);
        AccessKind kind = counts ? AccessKind.WRITE : wanted;
        boolean races = false;
        for (int planes = page.present & conflicts[kind.ordinal()]; planes != 0; planes &= planes - 1) {
            int plane = Integer.numberOfTrailingZeros(planes);
            long record = page.planes[plane][index];
            if (record != 0 && !isOrdered(record, KINDS[plane / 2], invocation, shadow, cell, kind, site)) {
                conflict = record;
                conflictKind = KINDS[plane / 2];
                races = true;
            }
        }
        invocation.lastAccess[shadow.memory] = invocation.group.time;
        long record = (long) invocation.group.time << timeShift | (long) invocation.key() << siteBits | site;
        remember(page, 2 * kind.ordinal(), index, record, invocation, shadow);
        if (kind == AccessKind.WRITE && !coherent) {
            shadow.overwrite(cell);
        }
        if (chains) {
            noteCoherent(invocation, shadow, cell, kind, model.at(site));
        }
        return races;
    }

    private void noteCoherent(
            InvocationClocks invocation, ShadowMemory shadow, int cell, AccessKind kind, AccessSite access) {
        if (shadow.memory != Scopes.SHARED && access.scopeIn(shadow) > Scopes.INVOCATION) {
            order.chains.access(invocation, shadow, cell, access, kind.writes());
        }
    }

    private boolean isOrdered(
            long record,
            AccessKind earlierKind,
            InvocationClocks invocation,
            ShadowMemory shadow,
            int cell,
            AccessKind kind,
            int site) {
        // Shared memory is coherent for all who can reach it, so the usual case needs no more than this.
        boolean plain = coherent || (shadow.memory == Scopes.SHARED && !model.hasNarrowAtomics());
        if ((plain ? precedes(record, invocation, shadow) : key(record) == invocation.key())
                || (!literal && isExcused(record, earlierKind, invocation, shadow, cell))) {
            return true;
        }
        return !coherent && isLocationOrdered(record, earlierKind, invocation, shadow, cell, kind, site);
    }

    private boolean isLocationOrdered(
            long record,
            AccessKind earlierKind,
            InvocationClocks invocation,
            ShadowMemory shadow,
            int cell,
            AccessKind kind,
            int site) {
        int key = key(record);
        AccessSite earlier = model.at(site(record));
        AccessSite later = model.at(site);
        int distance = keys.distance(key, invocation.key());
        boolean available = earlier.scopeIn(shadow) >= distance;
        boolean visible = later.scopeIn(shadow) >= distance;
        if (earlier.atomic() && later.atomic() && available && visible) {
            return true;
        } else if (!earlier.isNonPrivateIn(shadow) || !later.isNonPrivateIn(shadow)) {
            return false;
        }
        // A read needs only to happen first, and to the letter a read-modify-write is one.
        boolean reads = literal ? earlier.reads() : !earlierKind.writes();
        if ((reads || (available && (kind.writes() || visible)))
                && precedes(record, invocation, earlier.memoriesIn(shadow) & later.memoriesIn(shadow))) {
            return true;
        }
        return chains && earlierKind.writes() && isChained(record, invocation, shadow, cell, kind, site);
    }

    private boolean isChained(
            long record, InvocationClocks invocation, ShadowMemory shadow, int cell, AccessKind kind, int site) {
        long sites = (long) site(record) << Integer.SIZE | site;
        AccessSite written = model.at(site(record));
        if (!unchained.contains(sites)
                && order.chains.order(
                        key(record), time(record), written, invocation, model.at(site), kind.writes(), shadow, cell)) {
            return true;
        }
        unchained.add(sites);
        return false;
    }

    /**
     * Two pairs that no fence orders are safe all the same in plain GLSL and HLSL: a write after a read with a barrier or a subgroup operation between,
     * and a plain access to the flag or counter through which the invocation has just synchronised.
     */
    private boolean isExcused(
            long record, AccessKind earlier, InvocationClocks invocation, ShadowMemory shadow, int cell) {
        return (!earlier.writes() && (waitedSince(record, invocation) || exchangedSince(record, invocation)))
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
        if (one == 0 || (precedes(one, invocation, shadow) && (!literal || standsFor(record, one)))) {
            put(page, plane, index, record);
            return;
        }
        long other = page.record(plane + 1, index);
        boolean addsGroup = groupKey(one) == groupKey(other) && groupKey(one) != invocation.group.key;
        if (other == 0 || addsGroup || precedes(other, invocation, shadow)) {
            put(page, plane + 1, index, record);
        }
    }

    /** A later access that is more coherent than an earlier one may be ordered with a third where that one is not. */
    private boolean standsFor(long later, long earlier) {
        AccessSite one = model.at(site(later));
        AccessSite other = model.at(site(earlier));
        return one.scope() <= other.scope() && (other.nonPrivate() || !one.nonPrivate());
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
        return order.knows(invocation, shadow.memory, key(record), time(record));
    }

    /** Whether the order of any of some storage classes puts an access first. */
    private boolean precedes(long record, InvocationClocks invocation, int memories) {
        for (int left = memories; left != 0; left &= left - 1) {
            if (order.knows(invocation, Integer.numberOfTrailingZeros(left), key(record), time(record))) {
                return true;
            }
        }
        return false;
    }

    private boolean waitedSince(long record, InvocationClocks invocation) {
        return groupKey(record) == invocation.group.key && time(record) <= invocation.group.waitedAt;
    }

    private boolean exchangedSince(long record, InvocationClocks invocation) {
        return time(record) <= invocation.exchangedAt
                && groupKey(record) == invocation.group.key
                && invocation.exchangedWith.get(keys.index(key(record)));
    }

    private int time(long record) {
        return (int) (record >>> timeShift);
    }

    private int key(long record) {
        return (int) ((record & ((1L << timeShift) - 1)) >>> siteBits);
    }

    private int groupKey(long record) {
        return keys.groupKey(key(record));
    }

    private int site(long record) {
        return (int) (record & ((1L << siteBits) - 1));
    }

    /** The place in the code of the earlier access of the last race. */
    public int conflictSite() {
        return site(conflict);
    }

    /** The earlier access of the race that an invocation has just made at a site. */
    public Conflict conflict(InvocationClocks invocation, ShadowMemory shadow, int site) {
        int key = key(conflict);
        int distance = keys.distance(key, invocation.key());
        AccessSite earlier = model.at(site(conflict));
        AccessSite later = model.at(site);
        Conflict.Cause cause;
        if (earlier.atomic() && later.atomic()) {
            cause = Conflict.Cause.ATOMIC_SCOPE;
        } else if (!precedes(conflict, invocation, shadow)) {
            cause = Conflict.Cause.UNORDERED;
        } else if (!earlier.isNonPrivateIn(shadow) || !later.isNonPrivateIn(shadow)) {
            cause = Conflict.Cause.PRIVATE;
        } else {
            cause = earlier.scopeIn(shadow) < distance ? Conflict.Cause.UNAVAILABLE : Conflict.Cause.INVISIBLE;
        }
        return new Conflict(
                conflictKind,
                site(conflict),
                keys.groupNumber(key),
                keys.index(key),
                distance,
                waitedSince(conflict, invocation),
                cause);
    }
}
