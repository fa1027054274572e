package dev.atomport.internal.lower.polyfills;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** Declares the helpers that a pass calls, each once. */
public final class WrittenHelpers {
    private final Consumer<Decl> declarations;
    private final Map<List<Object>, FunctionSymbol> declared = new HashMap<>();

    public WrittenHelpers(Consumer<Decl> declarations) {
        this.declarations = declarations;
    }

    public Expr call(HelperLibrary.Helper helper, List<Expr> arguments, Type result, Origin origin) {
        return call(helper, arguments, position -> false, result, origin);
    }

    Expr call(HelperLibrary.Helper helper, List<Expr> arguments, IntPredicate written, Type result, Origin origin) {
        List<Type> types = arguments.stream().map(Expr::type).toList();
        FunctionSymbol function = declared.computeIfAbsent(
                List.of(helper, types, result), unused -> declare(helper, types, written, result, origin.derived()));
        return new Expr.Call(function, arguments, origin);
    }

    private FunctionSymbol declare(
            HelperLibrary.Helper helper, List<Type> types, IntPredicate written, Type result, Origin cause) {
        List<Variable> parameters = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            Variable.Storage storage = written.test(i) ? Variable.Storage.OUT_PARAMETER : Variable.Storage.IN_PARAMETER;
            parameters.add(new Variable(helper.parameters().get(i), types.get(i), storage, cause));
        }
        FunctionSymbol function = new FunctionSymbol(helper.name(), result, parameters, null, cause);
        Stmt.Block body = new Stmt.Block(List.of(new Stmt.Verbatim(helper.body(), helper.calls(), cause)), cause);
        declarations.accept(new Decl.Function(List.of(), function, body, cause));
        return function;
    }
}
