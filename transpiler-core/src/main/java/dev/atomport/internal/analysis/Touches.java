package dev.atomport.internal.analysis;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a statement or function mentions and writes, by name, through the functions that it calls too. */
public final class Touches extends Summaries<Touches.Touched> {

    /** The variables are in the order of first mention. Of a called function's, only the globals count. */
    public static final class Touched {
        public final Set<Variable> mentioned = new LinkedHashSet<>();
        public final Set<Variable> written = new LinkedHashSet<>();
        public final Set<SystemValue> inputs = EnumSet.noneOf(SystemValue.class);
        public final Set<SystemValue> outputs = EnumSet.noneOf(SystemValue.class);
        public final Set<SystemValue> writtenOutputs = EnumSet.noneOf(SystemValue.class);
        public final Set<FunctionSymbol> called = new LinkedHashSet<>();
        public boolean writesMemory;
        public boolean emits;

        private void include(Touched callee) {
            callee.mentioned.stream().filter(v -> v.storage().isGlobal()).forEach(mentioned::add);
            callee.written.stream().filter(v -> v.storage().isGlobal()).forEach(written::add);
            inputs.addAll(callee.inputs);
            outputs.addAll(callee.outputs);
            writtenOutputs.addAll(callee.writtenOutputs);
            called.addAll(callee.called);
            writesMemory |= callee.writesMemory;
            emits |= callee.emits;
        }
    }

    public Touches(Shader shader) {
        super(shader);
    }

    public Touched of(Stmt stmt) {
        Collector collector = new Collector();
        collector.statement(stmt);
        return collector.touched;
    }

    @Override
    protected Touched summarise(Stmt body) {
        return of(body);
    }

    /** Whether a statement, or a function that it calls, surely sets a variable to a constant before anything reads it. */
    public boolean resets(Stmt stmt, Variable variable) {
        for (Stmt inner :
                stmt instanceof Stmt.Block || stmt instanceof Stmt.Group ? Trees.statements(stmt) : List.<Stmt>of()) {
            if (of(inner).mentioned.contains(variable)) {
                return resets(inner, variable);
            } else if (inner.holds(Form.RETURN)) {
                return false;
            }
        }
        Expr first = stmt instanceof Stmt.Evaluate evaluate ? evaluate.expression() : null;
        Stmt body = first instanceof Expr.Call call && call.arguments().isEmpty() ? bodyOf(call.function()) : null;
        return body != null
                ? resets(body, variable)
                : first instanceof Expr.Assign assign
                        && assign.op() == null
                        && assign.target() instanceof Expr.Ref target
                        && target.variable().equals(variable)
                        && Constants.evaluate(assign.value()) != null;
    }

    private final class Collector extends Walker {
        private final Touched touched = new Touched();

        @Override
        public void statement(Stmt stmt) {
            if (stmt instanceof Stmt.Declare declare) {
                touched.written.add(declare.variable());
            }
            super.statement(stmt);
        }

        @Override
        public void expression(Expr expr) {
            if (expr instanceof Expr.Ref ref) {
                touched.mentioned.add(ref.variable());
            } else if (expr instanceof Expr.SystemRef system) {
                (system.output() ? touched.outputs : touched.inputs).add(system.value());
            } else if (expr instanceof Expr.Call call && touched.called.add(call.function())) {
                Touched callee = of(call.function());
                countVariables(callee.mentioned.size() + callee.written.size() + callee.called.size(), call);
                touched.include(callee);
            } else if (expr instanceof Expr.Intrinsic call) {
                touched.emits |= call.builtin().feature() == Feature.GEOMETRY;
            } else if (expr instanceof Expr.Spelled call) {
                touched.writesMemory |= call.effect() == Effect.WRITES;
            }
            List<Expr> operands = Trees.operands(expr);
            for (int i = 0; i < operands.size(); i++) {
                if (Trees.writesOperand(expr, i)) {
                    write(Exprs.root(operands.get(i)));
                }
            }
            super.expression(expr);
        }

        private void write(Expr root) {
            if (root instanceof Expr.SystemRef system) {
                touched.writtenOutputs.add(system.value());
            } else if (root instanceof Expr.Ref ref && ref.variable().storage() != Variable.Storage.RESOURCE) {
                touched.written.add(ref.variable());
            } else {
                touched.writesMemory = true;
            }
        }
    }
}
