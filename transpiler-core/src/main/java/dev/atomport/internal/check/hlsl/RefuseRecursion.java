package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.check.CallCycles;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Traits;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Refuses one function of every cycle of calls: {@code void f() { f(); }} becomes a {@link Decl.Refused}. */
final class RefuseRecursion extends Walker {
    private final Map<Routine, Map<Routine, Origin>> calls = new LinkedHashMap<>();
    private @Nullable Routine caller;

    private RefuseRecursion() {
        super(Traits.FUNCTION);
    }

    static Shader run(Shader shader) {
        RefuseRecursion survey = new RefuseRecursion();
        survey.shader(shader);
        Map<Routine, Origin> cycles = CallCycles.find(survey.calls);
        if (cycles.isEmpty()) {
            return shader;
        }
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            declarations.add(declaration instanceof Decl.Function function ? checked(function, cycles) : declaration);
        }
        return shader.withDeclarations(declarations);
    }

    private static Decl checked(Decl.Function function, Map<Routine, Origin> cycles) {
        Routine routine = function.routine();
        Origin call = cycles.get(routine);
        return call == null || function.body() == null
                ? function
                : new Decl.Refused(
                        routine, List.of(HlslCheckProblem.RECURSION.at(call, routine.name())), function.origin());
    }

    @Override
    public void declaration(Decl declaration) {
        caller = declaration instanceof Decl.Function function ? function.routine() : null;
        super.declaration(declaration);
    }

    @Override
    public void expression(Expr expr) {
        if (caller != null && expr instanceof Expr.Call call) {
            calls.putIfAbsent(caller, new LinkedHashMap<>());
            Objects.requireNonNull(calls.get(caller)).putIfAbsent(call.routine(), call.origin());
        }
        super.expression(expr);
    }
}
