package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.race.AccessKind;
import dev.atomport.internal.emulator.race.Fence;
import dev.atomport.internal.tree.ScalarKind;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** How a program's steps access memory, by slot. A step whose handle is not a constant counts for every slot. */
public final class MemoryUse {
    private final Map<Integer, Set<AccessKind>> bySlot = new HashMap<>();
    private final Set<AccessKind> anywhere = EnumSet.noneOf(AccessKind.class);
    private int smallestAccess = Integer.BYTES;
    private boolean releases;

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

    /** Notes the fence of a barrier or an atomic. */
    public void note(Fence fence) {
        releases |= fence.releases() != 0;
    }

    /** Whether any fence releases. If none does, atomics carry no order. */
    boolean releases() {
        return releases;
    }

    /** The bytes of the narrowest scalar in memory, at most 4. */
    int smallestAccess() {
        return smallestAccess;
    }

    /** Whether two accesses through these slots can race. They cannot if all read, or all are atomic. */
    boolean canRace(List<Integer> slots) {
        Set<AccessKind> kinds = new HashSet<>(anywhere);
        for (int slot : slots) {
            kinds.addAll(bySlot.getOrDefault(slot, Set.of()));
        }
        return kinds.contains(AccessKind.WRITE) || kinds.size() > 1;
    }
}
