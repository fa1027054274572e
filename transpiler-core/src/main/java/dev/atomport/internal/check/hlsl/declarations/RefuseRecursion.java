package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Refuses one function of every cycle of calls: {@code void f() { f(); }} becomes a {@link Decl.Refused}. */
public final class RefuseRecursion {
    private RefuseRecursion() {}

    public static Shader run(Shader shader) {
        Map<FunctionSymbol, Origin> cycles = new CallGraph(shader).cycles();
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
}
