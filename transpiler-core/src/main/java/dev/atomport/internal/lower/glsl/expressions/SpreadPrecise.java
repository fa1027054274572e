package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Carries {@code precise} as far as DXIL does, to everything that a value is computed from. GLSL's ends with the function
 * (GLSL 4.60, 4.9), and is not allowed on a member (4.1.8).
 *
 * <pre>{@code
 * float det(...) { return a * b - c * d; }  precise float area = det(...);
 * float det(...) { precise float result = a * b - c * d; return result; }
 * }</pre>
 */
public final class SpreadPrecise extends Rewriter {
    private final PreciseFlow flow;
    private final IdentityHashMap<Expr, String> names = new IdentityHashMap<>();

    private SpreadPrecise(PreciseFlow flow) {
        this.flow = flow;
    }

    public static Shader run(Shader shader) {
        boolean asked =
                shader.needs(Form.QUALIFIED) && shader.text().tokens().stream().anyMatch(token -> token.is("precise"));
        return asked ? new SpreadPrecise(new PreciseFlow(shader)).rewrite(shader) : shader;
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        Variable changed = super.changeVariable(variable);
        if (changed.has(Qualifier.PRECISE) && !PreciseFlow.takesQualifier(changed)) {
            Set<Qualifier> others = new HashSet<>(changed.qualifiers());
            others.remove(Qualifier.PRECISE);
            return changed.withQualifiers(others);
        }
        return flow.marked.contains(variable) ? changed.with(Qualifier.PRECISE) : changed;
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Return result && result.value() != null) {
            names.put(result.value(), "result");
        }
        return super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        for (int i = 0; expr instanceof Expr.Call call && i < call.arguments().size(); i++) {
            names.put(
                    call.arguments().get(i), call.function().parameters().get(i).name());
        }
        Expr rewritten = super.expression(expr);
        if (!flow.held.contains(expr)
                || !Types.contains(expr.type(), Type.Numeric.class::isInstance)
                || Exprs.isPlace(expr)) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        if (rewritten instanceof Expr.Assign assign) {
            Expr.Assign plain = ExpandAssignments.expanded(assign, once);
            Expr value = hold(plain.value(), "value", once);
            return once.finish(
                    Trees.withOperands(plain, List.of(plain.target(), value)),
                    expr.origin().derived());
        }
        String name = names.getOrDefault(expr, expr.type().equals(Type.BOOL) ? "condition" : "value");
        return once.finish(hold(rewritten, name, once), expr.origin().derived());
    }

    private static Expr hold(Expr value, String name, EvaluateOnce once) {
        Variable local = Variable.temporary(name, value.type(), value.origin()).with(Qualifier.PRECISE);
        once.add(new Stmt.Declare(local, value, local.origin()));
        return Exprs.ref(local, local.origin());
    }
}
