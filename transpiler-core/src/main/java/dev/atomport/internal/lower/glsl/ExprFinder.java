package dev.atomport.internal.lower.glsl;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Walker;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the first expression that passes a test, in a piece of a shader or in the functions that it calls. */
public final class ExprFinder extends Walker {
    private final Predicate<Expr> test;
    private final Map<FunctionSymbol, Stmt> bodies = new HashMap<>();
    private final Map<FunctionSymbol, Optional<Expr>> searched = new HashMap<>();
    private @Nullable Expr found;

    /** Only an expression with one of the {@code concerns} can pass the test. */
    public ExprFinder(Shader shader, Predicate<Expr> test, Form... concerns) {
        super(Form.FUNCTION.and(concerns));
        this.test = test;
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            if (function.body() != null) {
                bodies.put(function.symbol(), function.body());
            }
        }
    }

    /** The first such expression that the entry point reaches. */
    public static @Nullable Expr reached(Shader shader, Predicate<Expr> test, Form... concerns) {
        if (!shader.needs(concerns)) {
            return null;
        }
        ExprFinder finder = new ExprFinder(shader, test, concerns);
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            finder.declaration(global);
        }
        finder.call(shader.entry());
        return finder.found;
    }

    public static @Nullable Expr reachedDerivative(Shader shader) {
        return reached(shader, GlslExprs::takesDerivatives, Form.TEXTURE, Form.INTRINSIC);
    }

    public boolean isIn(Stmt stmt) {
        found = null;
        statement(stmt);
        return found != null;
    }

    @Override
    public void expression(Expr expr) {
        if (found == null && test.test(expr)) {
            found = expr;
        } else if (expr instanceof Expr.Call call) {
            call(call.function());
        }
        if (found == null) {
            super.expression(expr);
        }
    }

    private void call(FunctionSymbol function) {
        Stmt body = bodies.get(function);
        if (found != null || body == null) {
            return;
        }
        Optional<Expr> known = searched.get(function);
        if (known != null) {
            found = known.orElse(null);
        } else {
            statement(body);
            searched.put(function, Optional.ofNullable(found));
        }
    }
}
