package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Which methods may write their object, themselves or through other methods. */
final class WrittenObjects {
    private final Set<Variable> selves;
    private final IdentityHashMap<Variable, Stmt.Block> bodies = new IdentityHashMap<>();
    private final IdentityHashMap<Variable, Boolean> written = new IdentityHashMap<>();

    /** Takes the first parameters of the methods that are not declared {@code const}. */
    WrittenObjects(Shader shader, Set<Variable> selves) {
        this.selves = selves;
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            if (function.body() != null && isMethod(function.routine())) {
                bodies.put(function.routine().parameters().get(0), function.body());
            }
        }
    }

    boolean writesObject(Routine routine) {
        return isMethod(routine) && isWritten(routine.parameters().get(0));
    }

    boolean isOnlyRead(Variable variable) {
        return selves.contains(variable) && !isWritten(variable);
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
        if (operand == 0 && expr instanceof Expr.Call call && isMethod(call.routine())) {
            return writesObject(call.routine());
        }
        return Trees.writesOperand(expr, operand);
    }
}
