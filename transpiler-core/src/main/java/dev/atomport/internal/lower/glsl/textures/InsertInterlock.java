package dev.atomport.internal.lower.glsl.textures;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts the accesses to rasterizer-ordered views in a critical section. GLSL allows one, at the top level of {@code main}
 * and before any {@code return}; where the entry point returns early, its body becomes a function of its own.
 *
 * <pre>{@code view[p] += c;   ->   beginInvocationInterlockARB(); view[p] += c; endInvocationInterlockARB();}</pre>
 */
public final class InsertInterlock {
    private InsertInterlock() {}

    public static boolean isOrdered(Type type) {
        return (type instanceof BufferType buffer && buffer.access() == Access.RASTERIZER_ORDERED)
                || (type instanceof TextureType texture && texture.access() == Access.RASTERIZER_ORDERED);
    }

    public static Shader run(Shader shader) {
        if (shader.stage() != Stage.FRAGMENT
                || CodeSearch.reached(shader, expr -> isOrdered(expr.type()), Form.HANDLE) == null) {
            return shader;
        }
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            if (declaration instanceof Decl.Function function
                    && function.symbol().equals(shader.entry())
                    && function.body() != null) {
                Origin origin = function.origin().derived();
                declarations.add(new Decl.Modes(
                        List.of(new StageMode(ExecutionMode.PIXEL_INTERLOCK_ORDERED, false, null, origin)), origin));
                guard(
                        function,
                        function.body(),
                        new CodeSearch(shader, expr -> isOrdered(expr.type()), Form.HANDLE),
                        declarations);
            } else {
                declarations.add(declaration);
            }
        }
        return shader.withDeclarations(declarations);
    }

    private static void guard(Decl.Function entry, Stmt.Block body, CodeSearch accesses, List<Decl> declarations) {
        List<Stmt> statements = new ArrayList<>(body.statements());
        int first = -1;
        int last = -1;
        for (int i = 0; i < statements.size(); i++) {
            if (accesses.finds(statements.get(i))) {
                first = first < 0 ? i : first;
                last = i;
            }
        }
        Origin origin = entry.origin().derived();
        if (first >= 0 && statements.subList(0, last + 1).stream().noneMatch(Trees::returns)) {
            statements.add(last + 1, call(Builtin.END_INTERLOCK, origin));
            statements.add(first, call(Builtin.BEGIN_INTERLOCK, origin));
            declarations.add(new Decl.Function(
                    entry.attributes(), entry.symbol(), new Stmt.Block(statements, body.origin()), entry.origin()));
            return;
        }
        FunctionSymbol section = new FunctionSymbol("shadeInOrder", Type.VOID, List.of(), null, origin);
        declarations.add(new Decl.Function(List.of(), section, body, entry.origin()));
        List<Stmt> guarded = List.of(
                call(Builtin.BEGIN_INTERLOCK, origin),
                Exprs.evaluate(new Expr.Call(section, List.of(), origin)),
                call(Builtin.END_INTERLOCK, origin));
        declarations.add(
                new Decl.Function(entry.attributes(), entry.symbol(), new Stmt.Block(guarded, origin), origin));
    }

    private static Stmt call(Builtin builtin, Origin origin) {
        return Exprs.evaluate(new Expr.Intrinsic(builtin, List.of(), Type.VOID, origin));
    }
}
