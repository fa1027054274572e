package dev.atomport.internal.analysis;

import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The base of an analysis that looks through calls. It works out what it needs of each function once, when first asked; the
 * checkers have refused recursion.
 *
 * @param <S> what is known of one function
 */
public abstract class Summaries<S> {
    /** Taking in a variable that a callee touches costs this many nodes' worth, since it is kept. */
    private static final int COST_OF_A_VARIABLE = 4;

    private final Budget work = new Budget(Limits.ANALYSIS_WORK, "steps to find what its code reads and writes");
    private final Shader shader;
    private final Map<FunctionSymbol, Stmt> bodies = new HashMap<>();
    private final Map<FunctionSymbol, S> known = new HashMap<>();

    protected Summaries(Shader shader) {
        this.shader = shader;
    }

    protected abstract S summarise(Stmt body);

    public final S of(FunctionSymbol function) {
        S summary = known.get(function);
        if (summary == null) {
            summary = summarise(bodyOf(function));
            known.put(function, summary);
        }
        return summary;
    }

    protected final void countNode(Expr node) {
        work.spend(1, node.origin());
    }

    protected final void countVariables(int variables, Expr.Call call) {
        work.spend((long) COST_OF_A_VARIABLE * variables, call.origin());
    }

    /** An empty statement for a function that is refused or only declared. */
    protected final Stmt bodyOf(FunctionSymbol symbol) {
        if (bodies.isEmpty()) {
            for (Decl declaration : shader.declarations()) {
                if (declaration instanceof Decl.Function function && function.body() != null) {
                    bodies.put(function.symbol(), function.body());
                }
            }
        }
        Stmt body = bodies.get(symbol);
        return body != null ? body : new Stmt.Group(List.of(), symbol.origin().derived());
    }
}
