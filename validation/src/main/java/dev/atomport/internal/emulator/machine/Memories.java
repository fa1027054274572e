package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.ir.Coherence;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.memory.RaceChecker;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
    public static final long SHARED = 1L << Integer.SIZE;

    /** The high halves that come before those of slots: {@link #NOTHING}'s and {@link #SHARED}'s. */
    private static final int RESERVED = 2;

    private static final Resource EMPTY = Resource.buffer(new byte[0]);

    private final @Nullable Memory[][] bound;
    private final Memory[] unbound;
    private int largestWritable;
    private final IdentityHashMap<Resource, AccessMonitor> monitors = new IdentityHashMap<>();

    Memories(
            Executable code,
            BoundResources resources,
            @Nullable RaceChecker races,
            boolean tracksWriters,
            @Nullable Watcher watcher) {
        List<ResourceSlot> slots = code.slots();
        bound = new Memory[slots.size() + RESERVED][0];
        unbound = new Memory[slots.size() + RESERVED];
        Arrays.fill(unbound, new Memory(EMPTY, null, 0, false, null, null, 0));
        IdentityHashMap<Resource, List<Integer>> aliases = new IdentityHashMap<>();
        IdentityHashMap<Resource, Integer> serials = new IdentityHashMap<>();
        for (int i = 0; i < slots.size(); i++) {
            for (Resource resource : resources.elements(slots.get(i)).values()) {
                aliases.computeIfAbsent(resource, unused -> new ArrayList<>(1)).add(i);
                serials.putIfAbsent(resource, serials.size());
            }
        }
        for (int i = 0; i < slots.size(); i++) {
            ResourceSlot slot = slots.get(i);
            SortedMap<Integer, Resource> elements = resources.elements(slot);
            unbound[i + RESERVED] = new Memory(EMPTY, slot, -1, false, null, null, 0);
            bound[i + RESERVED] = new Memory[elements.isEmpty() ? 0 : elements.lastKey() + 1];
            Ordering.Memory kind = slot.texture() == null ? Ordering.Memory.BUFFER : Ordering.Memory.IMAGE;
            for (Map.Entry<Integer, Resource> element : elements.entrySet()) {
                Resource resource = element.getValue();
                List<Integer> views = aliases.getOrDefault(resource, List.of());
                boolean mutable =
                        views.stream().anyMatch(view -> slots.get(view).isWritable());
                largestWritable = Math.max(largestWritable, mutable ? resource.bytes().length : 0);
                boolean canRace = code.memoryUse().canRace(views, code.model().hasNarrowAtomics());
                boolean stale = races != null && races.staleReads() != null;
                RaceChecker checker = canRace || stale || carriesOrder(code, races) ? races : null;
                if (mutable && (checker != null || tracksWriters) && !monitors.containsKey(resource)) {
                    // An access through a pointer always knows its own qualifiers.
                    Ordering.Scope declared = views.stream()
                            .filter(view -> !slots.get(view).isPointer())
                            .map(view -> Coherence.of(Access.READ_WRITE)
                                    .with(slots.get(view).variable().qualifiers())
                                    .scope())
                            .max(Comparator.naturalOrder())
                            .orElse(Ordering.Scope.INVOCATION);
                    monitors.put(
                            resource,
                            new AccessMonitor(
                                    resource, code.memoryUse(), kind, declared, checker, canRace, tracksWriters));
                }
                bound[i + RESERVED][element.getKey()] = new Memory(
                        resource,
                        slot,
                        element.getKey(),
                        mutable,
                        monitors.get(resource),
                        watcher,
                        serials.getOrDefault(resource, 0));
            }
        }
    }

    private static boolean carriesOrder(Executable code, @Nullable RaceChecker races) {
        return code.model().releases() || (races != null && races.order().strengthensAtomics());
    }

    /** The handle of a slot's first element, by the slot's place in {@link Executable#slots}. */
    public static long handle(int slot) {
        return ((long) slot + RESERVED) << Integer.SIZE;
    }

    /** The slot's place that a handle has, which is negative or too large if it names nothing. */
    public static int slotOf(long handle) {
        return (int) (handle >> Integer.SIZE) - RESERVED;
    }

    /** In bytes. */
    int largestWritable() {
        return largestWritable;
    }

    /** What the handles of element 0 name in a group, by their high halves. */
    Memory[] firstElements(Memory shared) {
        Memory[] first = new Memory[bound.length];
        for (int row = 0; row < first.length; row++) {
            long handle = (long) row << Integer.SIZE;
            first[row] = handle == SHARED ? shared : at(handle);
        }
        return first;
    }

    Memory at(long handle) {
        int row = slotOf(handle) + RESERVED;
        if (row < 0 || row >= bound.length) {
            return unbound[0];
        }
        int element = (int) handle;
        Memory memory = element >= 0 && element < bound[row].length ? bound[row][element] : null;
        return memory == null ? unbound[row] : memory;
    }

    /** The step that last wrote a byte, or -1. */
    int lastWriter(Resource resource, int offset) {
        AccessMonitor monitor = monitors.get(resource);
        return monitor == null || offset < 0 || offset >= resource.bytes().length ? -1 : monitor.lastWriter(offset);
    }
}
