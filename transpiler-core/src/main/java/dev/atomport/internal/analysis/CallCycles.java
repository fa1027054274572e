package dev.atomport.internal.analysis;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.FunctionSymbol;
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

    private record Visit(FunctionSymbol function, Iterator<Map.Entry<FunctionSymbol, Origin>> callees) {}

    /**
     * At least one function of every cycle, with the call by which it closes the cycle. Refusing those is enough to make
     * reaching any cycle an error.
     *
     * @param calls the functions that each one calls, with a place where it does
     */
    public static Map<FunctionSymbol, Origin> find(Map<FunctionSymbol, Map<FunctionSymbol, Origin>> calls) {
        Map<FunctionSymbol, Origin> found = new HashMap<>();
        Set<FunctionSymbol> seen = new HashSet<>();
        Set<FunctionSymbol> onPath = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>();
        for (FunctionSymbol start : calls.keySet()) {
            FunctionSymbol next = start;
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
    private static @Nullable FunctionSymbol step(
            Deque<Visit> path, Set<FunctionSymbol> onPath, Map<FunctionSymbol, Origin> found) {
        Visit visit = path.element();
        if (!visit.callees().hasNext()) {
            onPath.remove(path.pop().function());
            return null;
        }
        Map.Entry<FunctionSymbol, Origin> call = visit.callees().next();
        if (onPath.contains(call.getKey())) {
            found.putIfAbsent(visit.function(), call.getValue());
        }
        return call.getKey();
    }
}
