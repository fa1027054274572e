package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.analysis.Summaries;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What methods may write, themselves or through what they call: their object, or anything global. */
public final class WrittenObjects extends Summaries<WrittenObjects.Writes> {
    private final Set<Variable> selves;

    private final IdentityHashMap<Variable, FunctionSymbol> methods = new IdentityHashMap<>();

    /** Takes the first parameters of all methods. */
    public WrittenObjects(Shader shader, Set<Variable> selves) {
        super(shader);
        this.selves = selves;
        for (Decl.Function function : shader.all(Decl.Function.class)) {

            if (isMethod(function.symbol())) {
                methods.put(function.symbol().parameters().get(0), function.symbol());
            }
        }
    }

    boolean writesObject(FunctionSymbol function) {
        return isMethod(function) && of(function).object;
    }

    /** Whether a global object may change while this method runs, so that a copy of it would not do. */
    boolean needsReference(FunctionSymbol function) {
        return isMethod(function) && (of(function).object || of(function).globals);
    }

    boolean isOnlyRead(Variable variable) {
        FunctionSymbol method = methods.get(variable);
        return method != null && !writesObject(method);
    }

    private boolean isMethod(FunctionSymbol function) {
        return !function.parameters().isEmpty()
                && selves.contains(function.parameters().get(0));
    }

    @Override
    protected Writes summarise(Stmt body) {
        Writes writes = new Writes();
        writes.statement(body);
        return writes;
    }

    final class Writes extends Walker {
        private boolean object;
        /** A barrier counts, since it lets the writes of others in. */
        private boolean globals;

        Writes() {
            super(Form.ASSIGNMENT, Form.ATOMIC, Form.BARRIER, Form.FUNCTION, Form.INTRINSIC);
        }

        @Override
        public void expression(Expr expr) {
            globals |= expr instanceof Expr.Barrier || (expr instanceof Expr.Call call && of(call.function()).globals);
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
            if (operand == 0 && expr instanceof Expr.Call call && isMethod(call.function())) {
                return writesObject(call.function());
            }
            return Trees.writesOperand(expr, operand);
        }
    }
}
