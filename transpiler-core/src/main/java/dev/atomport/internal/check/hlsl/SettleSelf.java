package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Makes a method's object an {@code in} parameter unless the method may write it, which is known only once all methods
 * are. A method that does write is given a copy of an object that cannot be written.
 *
 * <p>{@code float area(inout Box self)} becomes {@code float area(Box self)}.
 */
final class SettleSelf extends Rewriter {
    private final Set<Variable> selves;
    private final IdentityHashMap<Variable, Stmt.Block> bodies = new IdentityHashMap<>();
    private final IdentityHashMap<Variable, Boolean> written = new IdentityHashMap<>();

    private SettleSelf(Set<Variable> selves) {
        this.selves = selves;
    }

    static Shader run(Shader shader, Set<Variable> selves) {
        if (selves.isEmpty()) {
            return shader;
        }
        SettleSelf settler = new SettleSelf(selves);
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            if (function.body() != null && settler.isMethod(function.routine())) {
                settler.bodies.put(function.routine().parameters().get(0), function.body());
            }
        }
        return settler.rewrite(shader);
    }

    private boolean isMethod(Routine routine) {
        return !routine.parameters().isEmpty()
                && selves.contains(routine.parameters().get(0));
    }

    private boolean isWritten(Variable self) {
        Stmt.Block body = bodies.get(self);
        if (written.putIfAbsent(self, false) == null && body != null) {
            new Walker() {
                @Override
                public void expression(Expr expr) {
                    List<Expr> operands = Trees.operands(expr);
                    for (int i = 0; i < operands.size(); i++) {
                        if (Exprs.root(operands.get(i)) instanceof Expr.Ref ref
                                && ref.variable().equals(self)
                                && writes(expr, i)) {
                            written.put(self, true);
                        }
                    }
                    super.expression(expr);
                }
            }.statement(body);
        }
        return written.getOrDefault(self, false);
    }

    private boolean writes(Expr expr, int operand) {
        return (operand == 0 && expr instanceof Expr.Call call && isMethod(call.routine()))
                ? isWritten(call.routine().parameters().get(0))
                : Trees.writesOperand(expr, operand);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return selves.contains(variable) && !isWritten(variable)
                ? variable.withStorage(Variable.Storage.IN_PARAMETER)
                : variable;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(expr instanceof Expr.Call call) || !isMethod(call.routine()) || !writes(call, 0)) {
            return rewritten;
        }
        List<Expr> arguments = new ArrayList<>(Trees.operands(rewritten));
        if (HlslAssignments.whyNotWritable(arguments.get(0)) == null) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        arguments.set(0, once.hold(arguments.get(0), "object"));
        return once.finish(
                Trees.withOperands(rewritten, arguments), expr.origin().derived());
    }
}
