package dev.atomport.internal.lower.glsl;

import dev.atomport.internal.lower.HelperLibrary;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Declares the functions that a pass adds for something other than a built-in that GLSL lacks, each once. */
final class WrittenHelpers {
    private final Consumer<Decl> declarations;
    private final Map<List<Object>, Routine> declared = new HashMap<>();

    WrittenHelpers(Consumer<Decl> declarations) {
        this.declarations = declarations;
    }

    Expr call(HelperLibrary.Helper helper, List<Expr> arguments, Type result, Origin origin) {
        List<Type> types = arguments.stream().map(Expr::type).toList();
        Routine routine = declared.computeIfAbsent(
                List.of(helper, types, result), unused -> declare(helper, types, result, origin.derived()));
        return new Expr.Call(routine, arguments, origin);
    }

    private Routine declare(HelperLibrary.Helper helper, List<Type> types, Type result, Origin cause) {
        List<Variable> parameters = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            parameters.add(
                    new Variable(helper.parameters().get(i), types.get(i), Variable.Storage.IN_PARAMETER, cause));
        }
        Routine routine = new Routine(helper.name(), result, parameters, null, cause);
        Stmt.Block body = new Stmt.Block(List.of(new Stmt.Verbatim(helper.body(), cause)), cause);
        declarations.accept(new Decl.Function(List.of(), routine, body, cause));
        return routine;
    }
}
