package dev.atomport.internal.lower.hlsl;

import dev.atomport.internal.analysis.Summaries;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import java.util.IdentityHashMap;
import java.util.function.Predicate;

/** Tells whether code, or a function that it calls, holds a statement or expression of some kind. */
public final class CodeSearch extends Summaries<Boolean> {
    private final Predicate<Stmt> statements;
    private final Predicate<Expr> expressions;
    private final IdentityHashMap<Stmt, Boolean> known = new IdentityHashMap<>();

    public CodeSearch(Shader shader, Predicate<Stmt> statements, Predicate<Expr> expressions) {
        super(shader);
        this.statements = statements;
        this.expressions = expressions;
    }

    public boolean finds(Stmt stmt) {
        Boolean found = known.get(stmt);
        if (found == null) {
            found = statements.test(stmt)
                    || Trees.expressions(stmt).stream().anyMatch(this::finds)
                    || Trees.statements(stmt).stream().anyMatch(this::finds);
            known.put(stmt, found);
        }
        return found;
    }

    public boolean finds(Expr expr) {
        countNode(expr);
        return expressions.test(expr)
                || (expr instanceof Expr.Call call && of(call.function()))
                || (expr instanceof Expr.Sequence sequence
                        && sequence.statements().stream().anyMatch(this::finds))
                || Trees.operands(expr).stream().anyMatch(this::finds);
    }

    @Override
    protected Boolean summarise(Stmt body) {
        return finds(body);
    }
}
