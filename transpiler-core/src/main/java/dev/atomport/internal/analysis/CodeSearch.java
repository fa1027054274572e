package dev.atomport.internal.analysis;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Node;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Walker;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the first statement or expression that passes a test, in a piece of code or in the functions that it calls. */
public final class CodeSearch extends Summaries<Optional<Node>> {
    private final Predicate<Stmt> statements;
    private final Predicate<Expr> expressions;
    private final Form[] concerns;
    private final IdentityHashMap<Stmt, Optional<Node>> known = new IdentityHashMap<>();

    /** If there are {@code concerns}, only a node with one of them can pass a test. */
    public CodeSearch(Shader shader, Predicate<Stmt> statements, Predicate<Expr> expressions, Form... concerns) {
        super(shader);
        this.statements = statements;
        this.expressions = expressions;
        this.concerns = concerns.length == 0 ? concerns : Form.FUNCTION.and(concerns);
    }

    public CodeSearch(Shader shader, Predicate<Expr> test, Form... concerns) {
        this(shader, stmt -> false, test, concerns);
    }

    /** The first such expression in the globals' initialisers, or else that the entry point reaches, or without one the file. */
    public static @Nullable Expr reached(Shader shader, Predicate<Expr> test, Form... concerns) {
        if (!shader.needs(concerns)) {
            return null;
        }
        CodeSearch search = new CodeSearch(shader, test, concerns);
        Finder finder = search.new Finder();
        shader.all(Decl.Global.class).forEach(finder::declaration);
        Optional<Node> found = finder.found;
        for (Symbol root : shader.hasEntry()
                ? Set.of(shader.entry())
                : new Uses(shader).roots().keySet()) {
            found = root instanceof FunctionSymbol function ? found.or(() -> search.of(function)) : found;
        }
        return (Expr) found.orElse(null);
    }

    public boolean finds(FunctionSymbol function) {
        return of(function).isPresent();
    }

    public boolean finds(Stmt stmt) {
        return summarise(stmt).isPresent();
    }

    public boolean finds(Expr expr) {
        Finder finder = new Finder();
        finder.expression(expr);
        return finder.found.isPresent();
    }

    @Override
    protected Optional<Node> summarise(Stmt body) {
        Finder finder = new Finder();
        finder.statement(body);
        return finder.found;
    }

    private final class Finder extends Walker {
        private Optional<Node> found = Optional.empty();

        Finder() {
            super(concerns);
        }

        @Override
        public void statement(Stmt stmt) {
            if (found.isPresent()) {
                return;
            } else if (known.containsKey(stmt)) {
                found = known.get(stmt);
            } else if (statements.test(stmt)) {
                found = Optional.of(stmt);
            } else {
                super.statement(stmt);
            }
            known.put(stmt, found);
        }

        @Override
        public void expression(Expr expr) {
            if (found.isPresent()) {
                return;
            }
            countNode(expr);
            if (expressions.test(expr)) {
                found = Optional.of(expr);
            } else if (expr instanceof Expr.Call call) {
                found = of(call.function());
            }
            super.expression(expr);
        }
    }
}
