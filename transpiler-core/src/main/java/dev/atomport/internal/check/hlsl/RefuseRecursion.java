package dev.atomport.internal.check.hlsl;

import dev.atomport.Diagnostic;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Traits;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Refuses one function of every cycle of calls, which is enough to make reaching any of them an error. */
final class RefuseRecursion {
    private final IdentityHashMap<Routine, List<Expr.Call>> calls = new IdentityHashMap<>();
    private final IdentityHashMap<Routine, Boolean> finished = new IdentityHashMap<>();
    private final IdentityHashMap<Routine, Diagnostic> reasons = new IdentityHashMap<>();

    private record Visit(Routine routine, Iterator<Expr.Call> remaining) {}

    private RefuseRecursion() {}

    static Shader run(Shader shader) {
        RefuseRecursion search = new RefuseRecursion();
        List<Decl.Function> functions = shader.all(Decl.Function.class);
        functions.forEach(search::collectCalls);
        for (Decl.Function function : functions) {
            search.visit(function.routine());
        }
        if (search.reasons.isEmpty()) {
            return shader;
        }
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            Diagnostic reason = declaration instanceof Decl.Function function && function.body() != null
                    ? search.reasons.get(function.routine())
                    : null;
            declarations.add(
                    reason == null
                            ? declaration
                            : new Decl.Refused(
                                    Objects.requireNonNull(declaration.symbol()),
                                    List.of(reason),
                                    declaration.origin()));
        }
        return shader.withDeclarations(declarations);
    }

    private void collectCalls(Decl.Function function) {
        if (function.body() == null) {
            return;
        }
        List<Expr.Call> found = new ArrayList<>();
        new Walker(Traits.FUNCTION) {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Call call) {
                    found.add(call);
                }
                super.expression(expr);
            }
        }.statement(function.body());
        calls.put(function.routine(), found);
    }

    /** Depth first, with a stack of its own: a chain of calls may be as long as the file. */
    private void visit(Routine start) {
        Deque<Visit> path = new ArrayDeque<>();
        enter(start, path);
        while (!path.isEmpty()) {
            Visit visit = path.getFirst();
            if (!visit.remaining().hasNext()) {
                finished.put(path.removeFirst().routine(), true);
                continue;
            }
            Expr.Call call = visit.remaining().next();
            if (Boolean.FALSE.equals(finished.get(call.routine()))) {
                reasons.putIfAbsent(
                        visit.routine(),
                        HlslCheckProblem.RECURSION.at(
                                call.origin(), call.routine().name()));
            }
            enter(call.routine(), path);
        }
    }

    private void enter(Routine routine, Deque<Visit> path) {
        if (finished.putIfAbsent(routine, false) == null) {
            path.addFirst(
                    new Visit(routine, calls.getOrDefault(routine, List.of()).iterator()));
        }
    }
}
