package dev.atomport.internal.analysis;

import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import java.util.HashMap;
import java.util.Map;

/**
 * The base of an analysis that looks through calls. It works out what it needs of each function once, when first asked; the
 * checkers have refused recursion.
 *
 * @param <S> what is known of one function
 */
public abstract class Summaries<S> {
    /** Taking in a symbol from a callee's summary costs this many nodes' worth, since it is kept. */
    static final int COST_OF_KEEPING = 4;

    private final Budget work = newBudget();
    private final CallGraph callGraph;
    private final Map<FunctionSymbol, S> known = new HashMap<>();

    protected Summaries(Shader shader) {
        callGraph = new CallGraph(shader);
    }

    static Budget newBudget() {
        return new Budget(Limits.ANALYSIS_WORK, "steps to find what its code reads and writes");
    }

    public final CallGraph callGraph() {
        return callGraph;
    }

    protected abstract S summarise(Stmt body);

    public final S of(FunctionSymbol function) {
        S summary = known.get(function);
        if (summary == null) {
            summary = summarise(callGraph.bodyOf(function));
            known.put(function, summary);
        }
        return summary;
    }

    protected final void countNode(Expr node) {
        work.spend(1, node.origin());
    }

    final void countKept(int symbols, Origin call) {
        work.spend((long) COST_OF_KEEPING * symbols, call);
    }
}
