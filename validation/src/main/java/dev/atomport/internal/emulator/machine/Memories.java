package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.ResourceSlot;
import dev.atomport.internal.emulator.race.RaceChecker;
import dev.atomport.internal.tree.Ordering;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The resources of a run by their handles. A handle has its slot in the high half, and its element in the low. */
public final class Memories {
    /** Names no resource, as an unassigned handle does. */
    public static final long NOTHING = 0;
    /** Names the shared memory of an invocation's group. */
    public static final long SHARED = 1;

    private static final Resource EMPTY = Resource.buffer(new byte[0]);

    private final @Nullable Memory[][] bound;
    private final Memory[] unbound;
    private final IdentityHashMap<Resource, Watch> watches = new IdentityHashMap<>();

    Memories(Executable code, BoundResources resources, @Nullable RaceChecker races, boolean tracksWriters) {
        List<ResourceSlot> slots = code.slots();
        bound = new Memory[slots.size() + 1][0];
        unbound = new Memory[slots.size() + 1];
        unbound[0] = new Memory(EMPTY, null, 0, false, null);
        IdentityHashMap<Resource, List<Integer>> aliases = new IdentityHashMap<>();
        for (int i = 0; i < slots.size(); i++) {
            for (Resource resource : resources.elements(slots.get(i)).values()) {
                aliases.computeIfAbsent(resource, unused -> new ArrayList<>(1)).add(i);
            }
        }
        for (int i = 0; i < slots.size(); i++) {
            ResourceSlot slot = slots.get(i);
            SortedMap<Integer, Resource> elements = resources.elements(slot);
            unbound[i + 1] = new Memory(EMPTY, slot, -1, false, null);
            bound[i + 1] = new Memory[elements.isEmpty() ? 0 : elements.lastKey() + 1];
            Ordering.Memory kind = slot.texture() == null ? Ordering.Memory.BUFFER : Ordering.Memory.IMAGE;
            for (Map.Entry<Integer, Resource> element : elements.entrySet()) {
                Resource resource = element.getValue();
                List<Integer> views = aliases.getOrDefault(resource, List.of());
                boolean mutable =
                        views.stream().anyMatch(view -> slots.get(view).isWritable());
                if (mutable && (races != null || tracksWriters) && !watches.containsKey(resource)) {
                    watches.put(
                            resource,
                            new Watch(
                                    resource,
                                    code.memoryUse(),
                                    kind,
                                    races,
                                    code.memoryUse().canRace(views),
                                    tracksWriters));
                }
                bound[i + 1][element.getKey()] =
                        new Memory(resource, slot, element.getKey(), mutable, watches.get(resource));
            }
        }
    }

    /** The handle of a slot's first element, by the slot's place in {@link Executable#slots}. */
    public static long handle(int slot) {
        return (slot + 1L) << Integer.SIZE;
    }

    /** The slot's place that a handle has, which is negative or too large if it names nothing. */
    public static int slotOf(long handle) {
        return (int) (handle >> Integer.SIZE) - 1;
    }

    Memory at(long handle) {
        int row = slotOf(handle) + 1;
        if (row < 0 || row >= bound.length) {
            return unbound[0];
        }
        int element = (int) handle;
        Memory memory = element >= 0 && element < bound[row].length ? bound[row][element] : null;
        return memory == null ? unbound[row] : memory;
    }

    /** The step that last wrote a byte, or -1. */
    int lastWriter(Resource resource, int offset) {
        Watch watch = watches.get(resource);
        return watch == null || offset < 0 || offset >= resource.bytes().length ? -1 : watch.lastWriter(offset);
    }
}
