package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.explore.Footprint;
import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.tree.ScalarKind;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a program's steps access memory, by slot. A step whose handle is not a constant counts for every slot. */
public final class MemoryUse {
    private final Map<Integer, Set<AccessKind>> bySlot = new HashMap<>();
    private final Set<AccessKind> anywhere = EnumSet.noneOf(AccessKind.class);
    private int smallestAccess = Integer.BYTES;
    private int widestAtomic = Integer.BYTES;
    private boolean loadsAtomically;
    private int atomics;
    private boolean mayBeLate;
    private boolean usesResults;
    private boolean waitsOnAtomics;

    /** The resource of each atomic's step, and the {@link AtomicUpdate#effect} that all atomics on a resource have in common. */
    private final Map<Integer, Object> atomicResources = new HashMap<>();

    private final Map<Object, Integer> effects = new HashMap<>();
    private boolean atomicsAnywhere;

    /** Notes a step that accesses what a handle names, if that is known. */
    public void note(OptionalLong handle, AccessKind access, ScalarKind kind) {
        smallestAccess = Math.min(smallestAccess, kind.bytes());
        if (handle.isEmpty()) {
            anywhere.add(access);
        } else {
            bySlot.computeIfAbsent(Memories.slotOf(handle.getAsLong()), slot -> EnumSet.noneOf(AccessKind.class))
                    .add(access);
        }
    }

    /**
     * Notes the step of an atomic.
     *
     * @param resource equal for all that may be the same memory; null if it may be any
     * @param loads whether it may only read
     */
    public void noteAtomic(int site, @Nullable Object resource, AtomicUpdate update, boolean loads) {
        widestAtomic = Math.max(widestAtomic, update.width().bytes());
        atomics++;
        mayBeLate |= update.mayBeLate();
        usesResults |= update.resultUsed();
        loadsAtomically |= loads && update.resultUsed();
        if (resource == null) {
            atomicsAnywhere = true;
        } else {
            atomicResources.put(site, resource);
            effects.merge(resource, update.effect(), (one, other) -> one.equals(other) ? one : Footprint.WRITE);
        }
    }

    /** Notes a loop that may go on until an atomic returns some value. */
    public void noteWait() {
        waitsOnAtomics = true;
    }

    public boolean usesResults() {
        return usesResults;
    }

    public boolean waitsOnAtomics() {
        return waitsOnAtomics && usesResults;
    }

    /** How many have been noted so far. */
    public int atomics() {
        return atomics;
    }

    /** Whether one atomic may be late, and another could show it. */
    public boolean delaysAtomics() {
        return mayBeLate && atomics > 1 && (atomicsAnywhere || effects.containsValue(Footprint.WRITE));
    }

    /** Whether any atomic may only read, and so may be stale. */
    public boolean loadsAtomically() {
        return loadsAtomically;
    }

    /** In bytes, at least 4. */
    int widestAtomic() {
        return widestAtomic;
    }

    /** Whether the atomic at a step commutes with every other. */
    boolean commutesAt(int site) {
        return !atomicsAnywhere && effects.getOrDefault(atomicResources.get(site), Footprint.WRITE) != Footprint.WRITE;
    }

    /** The bytes of the narrowest scalar in memory, at most 4. */
    int smallestAccess() {
        return smallestAccess;
    }

    /** Whether two accesses through these slots can race. They cannot if all read, or all are atomic for the device. */
    boolean canRace(List<Integer> slots, boolean narrowAtomics) {
        Set<AccessKind> kinds = new HashSet<>(anywhere);
        for (int slot : slots) {
            kinds.addAll(bySlot.getOrDefault(slot, Set.of()));
        }
        return kinds.contains(AccessKind.WRITE)
                || kinds.size() > 1
                || (narrowAtomics && kinds.contains(AccessKind.ATOMIC_WRITE));
    }
}
