package dev.atomport.internal.check;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Routine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds cycles of calls, without recursing itself: a chain of calls can be as long as the shader. */
public final class CallCycles {
    private CallCycles() {}

    private record Visit(Routine routine, Iterator<Map.Entry<Routine, Origin>> callees) {}

    /**
     * At least one function of every cycle, with the call by which it closes the cycle. Refusing those is enough to make
     * reaching any cycle an error.
     *
     * @param calls the functions that each one calls, with a place where it does
     */
    public static Map<Routine, Origin> find(Map<Routine, Map<Routine, Origin>> calls) {
        Map<Routine, Origin> found = new HashMap<>();
        Set<Routine> seen = new HashSet<>();
        Set<Routine> onPath = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>();
        for (Routine start : calls.keySet()) {
            Routine next = start;
            do {
                if (next != null && seen.add(next)) {
                    onPath.add(next);
                    path.push(new Visit(
                            next, calls.getOrDefault(next, Map.of()).entrySet().iterator()));
                }
                next = path.isEmpty() ? null : step(path, onPath, found);
            } while (!path.isEmpty());
        }
        return found;
    }

    /** The next callee of the innermost function; or null, having left that function. */
    private static @Nullable Routine step(Deque<Visit> path, Set<Routine> onPath, Map<Routine, Origin> found) {
        Visit visit = path.element();
        if (!visit.callees().hasNext()) {
            onPath.remove(path.pop().routine());
            return null;
        }
        Map.Entry<Routine, Origin> call = visit.callees().next();
        if (onPath.contains(call.getKey())) {
            found.putIfAbsent(visit.routine(), call.getValue());
        }
        return call.getKey();
    }
}
