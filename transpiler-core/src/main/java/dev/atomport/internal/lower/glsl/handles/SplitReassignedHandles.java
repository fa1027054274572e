package dev.atomport.internal.lower.glsl.handles;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Declares a handle anew each time that it is assigned, if that only happens in the statement list that declares it. Each
 * of the new variables then names one resource, and needs no branch.
 *
 * <pre>{@code Buffer<uint> b = x; f(b); b = y; f(b);   ->   Buffer<uint> b = x; f(b); Buffer<uint> b2 = y; f(b2);}</pre>
 */
public final class SplitReassignedHandles extends Rewriter {
    private final Map<Variable, Integer> writes;
    private final Map<Variable, Variable> current = new HashMap<>();

    private SplitReassignedHandles(Map<Variable, Integer> writes) {
        super(Form.INDIRECT_HANDLE);

        this.writes = writes;
    }

    public static Shader run(Shader shader) {
        Map<Variable, Integer> writes = handleWrites(shader);
        return writes.isEmpty() ? shader : new SplitReassignedHandles(writes).rewrite(shader);
    }

    /** In how many places each variable that holds handles is written. */
    static Map<Variable, Integer> handleWrites(Shader shader) {
        Map<Variable, Integer> writes = new HashMap<>();
        new Walker(Form.INDIRECT_HANDLE) {
            @Override
            public void expression(Expr expr) {
                List<Expr> operands = Trees.operands(expr);
                for (int i = 0; i < operands.size(); i++) {
                    if (Exprs.root(operands.get(i)) instanceof Expr.Ref ref
                            && HandleFlow.holdsHandles(ref.type())
                            && Trees.writesOperand(expr, i)) {
                        writes.merge(ref.variable(), 1, Integer::sum);
                    }
                }
                super.expression(expr);
            }
        }.shader(shader);
        return writes;
    }

    @Override
    protected Expr expression(Expr expr) {
        Variable latest = expr instanceof Expr.Ref ref ? current.get(ref.variable()) : null;
        return latest == null ? super.expression(expr) : new Expr.Ref(latest, expr.origin());
    }

    @Override
    protected List<Stmt> statements(List<Stmt> statements) {
        Map<Variable, Integer> here = new HashMap<>();
        for (Stmt stmt : statements) {
            if (stmt instanceof Stmt.Declare declare && writes.containsKey(declare.variable())) {
                here.put(declare.variable(), 0);
            } else {
                here.computeIfPresent(assignedBy(stmt), (variable, count) -> count + 1);
            }
        }
        here.entrySet().removeIf(count -> !count.getValue().equals(writes.get(count.getKey())));
        List<Stmt> result = new ArrayList<>();
        for (Stmt stmt : statements) {
            Variable assigned = assignedBy(stmt);
            if (assigned != null && here.containsKey(assigned)) {
                Expr value = expression(
                        Trees.operands(Trees.expressions(stmt).get(0)).get(1));
                Variable next = assigned.mutable();
                current.put(assigned, next);
                result.add(new Stmt.Declare(next, value, stmt.origin()));
            } else if (stmt instanceof Stmt.Declare declare
                    && declare.initialiser() == null
                    && here.containsKey(declare.variable())) {
                result.add(new Stmt.Group(List.of(), stmt.origin()));
            } else {
                result.add(statement(stmt));
            }
        }
        return result;
    }

    private static @Nullable Variable assignedBy(Stmt stmt) {
        return stmt instanceof Stmt.Evaluate evaluate
                        && evaluate.expression() instanceof Expr.Assign assign
                        && assign.target() instanceof Expr.Ref ref
                ? ref.variable()
                : null;
    }
}
