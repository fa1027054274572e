package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Traits;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What methods may write, themselves or through what they call: their object, or anything global. */
final class WrittenObjects {
    private final Set<Variable> selves;
    private final IdentityHashMap<Routine, Stmt.Block> bodies = new IdentityHashMap<>();
    private final IdentityHashMap<Variable, Routine> methods = new IdentityHashMap<>();
    private final IdentityHashMap<Routine, Writes> known = new IdentityHashMap<>();

    /** Takes the first parameters of all methods. */
    WrittenObjects(Shader shader, Set<Variable> selves) {
        this.selves = selves;
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            if (function.body() != null) {
                bodies.put(function.routine(), function.body());
            }
            if (isMethod(function.routine())) {
                methods.put(function.routine().parameters().get(0), function.routine());
            }
        }
    }

    boolean writesObject(Routine routine) {
        return isMethod(routine) && writesOf(routine).object;
    }

    /** Whether a global object may change while this method runs, so that a copy of it would not do. */
    boolean needsReference(Routine routine) {
        return isMethod(routine) && (writesOf(routine).object || writesOf(routine).globals);
    }

    boolean isOnlyRead(Variable variable) {
        Routine method = methods.get(variable);
        return method != null && !writesObject(method);
    }

    private boolean isMethod(Routine routine) {
        return !routine.parameters().isEmpty()
                && selves.contains(routine.parameters().get(0));
    }

    private Writes writesOf(Routine routine) {
        Writes writes = known.get(routine);
        if (writes == null) {
            writes = new Writes();
            known.put(routine, writes);
            Stmt.Block body = bodies.get(routine);
            if (body != null) {
                writes.statement(body);
            }
        }
        return writes;
    }

    private final class Writes extends Walker {
        private boolean object;
        /** A barrier counts, since it lets the writes of others in. */
        private boolean globals;

        Writes() {
            super(Traits.ASSIGNMENT | Traits.ATOMIC | Traits.BARRIER | Traits.FUNCTION | Traits.INTRINSIC);
        }

        @Override
        public void expression(Expr expr) {
            globals |= expr instanceof Expr.Barrier
                    || (expr instanceof Expr.Call call && writesOf(call.routine()).globals);
            List<Expr> operands = Trees.operands(expr);
            for (int i = 0; i < operands.size(); i++) {
                if (writes(expr, i)) {
                    Variable variable = Exprs.root(operands.get(i)) instanceof Expr.Ref ref ? ref.variable() : null;
                    object |= selves.contains(variable);
                    globals |= variable == null || variable.storage().isGlobal();
                }
            }
            super.expression(expr);
        }

        private boolean writes(Expr expr, int operand) {
            if (operand == 0 && expr instanceof Expr.Call call && isMethod(call.routine())) {
                return writesObject(call.routine());
            }
            return Trees.writesOperand(expr, operand);
        }
    }
}
