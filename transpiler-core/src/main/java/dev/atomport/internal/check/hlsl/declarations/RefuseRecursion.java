package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.analysis.CallCycles;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Refuses one function of every cycle of calls: {@code void f() { f(); }} becomes a {@link Decl.Refused}. */
public final class RefuseRecursion extends Walker {
    private final Map<FunctionSymbol, Map<FunctionSymbol, Origin>> calls = new LinkedHashMap<>();
    private @Nullable FunctionSymbol caller;

    private RefuseRecursion() {
        super(Form.FUNCTION);
    }

    public static Shader run(Shader shader) {
        RefuseRecursion survey = new RefuseRecursion();
        survey.shader(shader);
        Map<FunctionSymbol, Origin> cycles = CallCycles.find(survey.calls);
        if (cycles.isEmpty()) {
            return shader;
        }
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            declarations.add(declaration instanceof Decl.Function function ? checked(function, cycles) : declaration);
        }
        return shader.withDeclarations(declarations);
    }

    private static Decl checked(Decl.Function function, Map<FunctionSymbol, Origin> cycles) {
        FunctionSymbol symbol = function.symbol();
        Origin call = cycles.get(symbol);
        return call == null || function.body() == null
                ? function
                : new Decl.Refused(
                        symbol, List.of(HlslCheckProblem.RECURSION.at(call, symbol.name())), function.origin());
    }

    @Override
    public void declaration(Decl declaration) {
        caller = declaration instanceof Decl.Function function ? function.symbol() : null;
        super.declaration(declaration);
    }

    @Override
    public void expression(Expr expr) {
        if (caller != null && expr instanceof Expr.Call call) {
            calls.putIfAbsent(caller, new LinkedHashMap<>());
            Objects.requireNonNull(calls.get(caller)).putIfAbsent(call.function(), call.origin());
        }
        super.expression(expr);
    }
}
