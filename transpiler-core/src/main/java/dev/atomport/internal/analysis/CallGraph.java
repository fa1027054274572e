package dev.atomport.internal.analysis;

import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A shader's functions, their bodies, and which calls which. It does no work until it is asked. */
public final class CallGraph {
    private final Budget work = Summaries.newBudget();
    private final Shader shader;
    private final Map<FunctionSymbol, Decl.Function> definitions = new LinkedHashMap<>();
    private final Map<FunctionSymbol, Set<FunctionSymbol>> reached = new HashMap<>();

    private record Visit(FunctionSymbol function, Iterator<Map.Entry<FunctionSymbol, Origin>> callees) {}

    public CallGraph(Shader shader) {
        this.shader = shader;
    }

    /** The functions that have a body, in the order of their definitions. */
    public Map<FunctionSymbol, Decl.Function> definitions() {
        if (definitions.isEmpty()) {
            for (Decl declaration : shader.declarations()) {
                if (declaration instanceof Decl.Function function && function.body() != null) {
                    definitions.put(function.symbol(), function);
                }
            }
        }
        return definitions;
    }

    /** An empty statement for a function that is refused or only declared. */
    public Stmt bodyOf(FunctionSymbol function) {
        Decl.Function definition = definitions().get(function);
        return definition != null
                ? Objects.requireNonNull(definition.body())
                : new Stmt.Group(List.of(), function.origin().derived());
    }

    /** The functions that a statement calls itself, in order, each with where it first does. */
    public static Map<FunctionSymbol, Origin> calledBy(Stmt stmt) {
        Map<FunctionSymbol, Origin> callees = new LinkedHashMap<>();
        new Walker(Form.FUNCTION) {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Call call) {
                    callees.putIfAbsent(call.function(), call.origin());
                }
                super.expression(expr);
            }
        }.statement(stmt);
        return callees;
    }

    /** The functions that one calls, itself or through others. Recursion must have been refused. */
    public Set<FunctionSymbol> reachedFrom(FunctionSymbol function) {
        Set<FunctionSymbol> known = reached.get(function);
        if (known != null) {
            return known;
        }
        Set<FunctionSymbol> all = new HashSet<>();
        calledBy(bodyOf(function)).forEach((callee, call) -> {
            if (all.add(callee)) {
                Set<FunctionSymbol> further = reachedFrom(callee);
                work.spend((long) Summaries.COST_OF_KEEPING * further.size(), call);
                all.addAll(further);
            }
        });
        reached.put(function, all);
        return all;
    }

    /** As {@link #cycles(Map)}, for this shader. */
    public Map<FunctionSymbol, Origin> cycles() {
        Map<FunctionSymbol, Map<FunctionSymbol, Origin>> calls = new LinkedHashMap<>();
        definitions().keySet().forEach(function -> calls.put(function, calledBy(bodyOf(function))));
        return cycles(calls);
    }

    /**
     * At least one function of every cycle, with the call by which it closes the cycle. Refusing those is enough to make
     * reaching any cycle an error. It does not recurse itself: a chain of calls can be as long as the shader.
     *
     * @param calls the functions that each one calls, with a place where it does
     */
    public static Map<FunctionSymbol, Origin> cycles(Map<FunctionSymbol, Map<FunctionSymbol, Origin>> calls) {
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
