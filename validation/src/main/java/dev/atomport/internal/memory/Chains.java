package dev.atomport.internal.memory;

import dev.atomport.internal.memory.Clocks.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The model's availability and visibility chains. A write that is not coherent enough by itself still reaches a later access
 * if operations that happen one before the other make it available ever more widely, and then visible ever more narrowly.
 * Few shaders rely on that, so the operations are only listed, and searched when two accesses would otherwise race.
 */
final class Chains {
    /** Stands for the place of an operation that covers whole storage classes. */
    private static final long EVERYWHERE = -1;

    private final HappensBefore order;
    private final Keys keys;
    private final Log available = new Log();
    private final Log visible = new Log();
    private int size;

    /** An availability or visibility operation, with what happens before it. */
    private static final class Operation {
        private final int key;
        private final int time;
        private final int scope;
        private final int memories;
        private final @Nullable Clock[] known = new Clock[Scopes.MEMORIES];

        Operation(int key, int time, int scope, int memories) {
            this.key = key;
            this.time = time;
            this.scope = scope;
            this.memories = memories;
        }
    }

    private record Owner(int key, long place) {}

    /** The operations of one kind, by invocation and place in the order made, and who of each group has made any. */
    private static final class Log {
        private final Map<Owner, List<Operation>> operations = new HashMap<>();
        private final Map<Owner, Set<Integer>> members = new HashMap<>();
    }

    Chains(HappensBefore order, Keys keys) {
        this.order = order;
        this.keys = keys;
    }

    int size() {
        return size;
    }

    void makeAvailable(InvocationClocks invocation, Fence fence) {
        add(available, EVERYWHERE, now(invocation, fence.scope(), fence.memories()));
    }

    void makeVisible(InvocationClocks invocation, Fence fence) {
        add(visible, EVERYWHERE, now(invocation, fence.scope(), fence.memories()));
    }

    /** A coherent access is such an operation for its own place. */
    void access(InvocationClocks invocation, ShadowMemory shadow, int cell, AccessSite site, boolean writes) {
        Operation operation = now(invocation, site.scopeIn(shadow), site.memoriesIn(shadow));
        if (site.reads()) {
            add(visible, shadow.place(cell), operation);
        }
        if (writes) {
            add(available, shadow.place(cell), operation);
            // A later write must not seem to precede it.
            invocation.group.time++;
        }
    }

    private Operation now(InvocationClocks invocation, int scope, int memories) {
        Operation operation = new Operation(invocation.key(), invocation.group.time, scope, memories);
        for (int memory = 0; memory < Scopes.MEMORIES; memory++) {
            operation.known[memory] = (memories >> memory & 1) == 0 ? null : order.known(invocation, memory);
        }
        return operation;
    }

    private void add(Log log, long place, Operation operation) {
        List<Operation> own =
                log.operations.computeIfAbsent(new Owner(operation.key, place), unused -> new ArrayList<>());
        if (own.isEmpty() || !repeats(operation, own.get(own.size() - 1))) {
            size++;
            own.add(operation);
            log.members
                    .computeIfAbsent(new Owner(keys.groupKey(operation.key), place), unused -> new LinkedHashSet<>())
                    .add(operation.key);
        }
    }

    private static boolean repeats(Operation one, Operation other) {
        return one.time == other.time
                && one.scope == other.scope
                && one.memories == other.memories
                && Arrays.equals(one.known, other.known);
    }

    /** Whether chains order a write, by the invocation with this key and at this time, before the access that one is making. */
    boolean order(
            int key,
            int time,
            AccessSite written,
            InvocationClocks invocation,
            AccessSite site,
            boolean writes,
            ShadowMemory shadow,
            int cell) {
        Operation write = new Operation(key, time, written.scopeIn(shadow), written.memoriesIn(shadow));
        Operation access = now(invocation, writes ? Scopes.DEVICE : site.scopeIn(shadow), site.memoriesIn(shadow));
        List<Operation> sources = new ArrayList<>(List.of(write));
        List<Operation> targets = new ArrayList<>(List.of(access));
        for (int reach = Scopes.INVOCATION; reach <= Scopes.WORKGROUP; reach++) {
            extend(sources, available, reach, shadow, cell);
            if (!writes) {
                extend(targets, visible, reach, shadow, cell);
            }
            if (meet(sources, targets)) {
                return true;
            }
        }
        return false;
    }

    private boolean meet(List<Operation> sources, List<Operation> targets) {
        for (Operation source : sources) {
            for (Operation target : targets) {
                // The two chains meet in a domain that is wider than any that either has passed through.
                int passed = Math.max(
                        keys.distance(sources.get(0).key, source.key), keys.distance(targets.get(0).key, target.key));
                int domain = Math.max(passed + 1, keys.distance(source.key, target.key));
                // An operation that does both makes visible before it makes available.
                boolean isOne = source != sources.get(0) && source.key == target.key && source.time == target.time;
                if (domain <= Math.min(source.scope, target.scope) && !isOne && happensBefore(source, target)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Adds to a chain the wider operations that its links lead to within one scope: the invocation, subgroup or group. */
    private void extend(List<Operation> chain, Log log, int reach, ShadowMemory shadow, int cell) {
        List<Operation> links =
                chain.stream().filter(link -> link.scope >= reach).toList();
        int first = chain.get(0).key;
        for (long place : links.isEmpty() ? new long[0] : new long[] {EVERYWHERE, shadow.place(cell)}) {
            Set<Integer> members = reach == Scopes.INVOCATION
                    ? Set.of(first)
                    : log.members.getOrDefault(new Owner(keys.groupKey(first), place), Set.of());
            for (int member : members) {
                if (keys.distance(first, member) <= reach) {
                    List<Operation> own = log.operations.getOrDefault(new Owner(member, place), List.of());
                    addNearest(chain, links, own, log == available, reach, shadow.memory);
                }
            }
        }
    }

    /** Of an invocation's operations with one scope and set of memories, the one nearest to the chain serves for all. */
    private void addNearest(
            List<Operation> chain, List<Operation> links, List<Operation> own, boolean forward, int reach, int memory) {
        Map<Integer, Operation> nearest = new HashMap<>();
        for (int i = own.size() - 1; i >= 0; i--) {
            Operation next = own.get(i);
            int kind = next.scope << Scopes.MEMORIES | next.memories;
            if (next.scope > reach
                    && (next.memories >> memory & 1) != 0
                    && (forward || !nearest.containsKey(kind))
                    && links.stream()
                            .anyMatch(link -> forward ? happensBefore(link, next) : happensBefore(next, link))) {
                nearest.put(kind, next);
            }
        }
        chain.addAll(nearest.values());
    }

    private boolean happensBefore(Operation earlier, Operation later) {
        if (earlier.key == later.key) {
            return earlier.time <= later.time;
        }
        for (int memory = 0; memory < Scopes.MEMORIES; memory++) {
            if ((earlier.memories >> memory & 1) != 0 && order.covers(later.known[memory], earlier.key, earlier.time)) {
                return true;
            }
        }
        return false;
    }
}
