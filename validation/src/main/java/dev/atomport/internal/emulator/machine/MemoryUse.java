package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.race.Fence;
import dev.atomport.internal.emulator.race.Touch;
import dev.atomport.internal.tree.ScalarKind;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** How a program's steps touch memory, by slot. A step whose handle is not a constant counts for every slot. */
public final class MemoryUse {
    private final Map<Integer, Set<Touch>> bySlot = new HashMap<>();
    private final Set<Touch> anywhere = EnumSet.noneOf(Touch.class);
    private int smallestAccess = Integer.BYTES;
    private boolean releases;

    /** Notes a step that touches what a handle names, if that is known. */
    public void note(OptionalLong handle, Touch touch, ScalarKind kind) {
        smallestAccess = Math.min(smallestAccess, kind.bytes());
        if (handle.isEmpty()) {
            anywhere.add(touch);
        } else {
            bySlot.computeIfAbsent(Memories.slotOf(handle.getAsLong()), slot -> EnumSet.noneOf(Touch.class))
                    .add(touch);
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
        Set<Touch> touches = new HashSet<>(anywhere);
        for (int slot : slots) {
            touches.addAll(bySlot.getOrDefault(slot, Set.of()));
        }
        return touches.contains(Touch.WRITE) || touches.size() > 1;
    }
}
