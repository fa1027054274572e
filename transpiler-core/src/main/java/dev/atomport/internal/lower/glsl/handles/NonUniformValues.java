package dev.atomport.internal.lower.glsl.handles;

import dev.atomport.internal.analysis.ValueFlows;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the variables and results that a value marked as non-uniform may reach, through copies and arithmetic. */
final class NonUniformValues extends ValueFlows {
    private final Map<Symbol, List<Symbol>> targets = new HashMap<>();
    private final Deque<Symbol> pending = new ArrayDeque<>();
    private final Set<Symbol> marked = new HashSet<>();

    NonUniformValues(Shader shader) {
        shader(shader);
        while (!pending.isEmpty()) {
            Symbol symbol = pending.remove();
            if (marked.add(symbol)) {
                pending.addAll(targets.getOrDefault(symbol, List.of()));
            }
        }
    }

    boolean reach(Expr value) {
        return (value instanceof Expr.Ref ref && marked.contains(ref.variable()))
                || (value instanceof Expr.Call call && marked.contains(call.function()))
                || value instanceof Expr.Sequence
                || Trees.operands(value).stream().anyMatch(this::reach);
    }

    @Override
    protected void flows(Expr value, Variable into) {
        connect(value, into);
    }

    @Override
    protected void returns(Expr value, FunctionSymbol from) {
        connect(value, from);
    }

    @Override
    protected void writesBack(Expr.Call call, Variable parameter, Expr place) {
        assigns(Exprs.ref(parameter, call.origin()), place);
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Assign assign && assign.op() != null) {
            assigns(assign.value(), assign.target());
        }
        super.expression(expr);
    }

    private void connect(Expr value, Symbol into) {
        Symbol source = value instanceof Expr.Ref ref
                ? ref.variable()
                : value instanceof Expr.Call call ? call.function() : null;
        if (source != null) {
            targets.computeIfAbsent(source, unused -> new ArrayList<>()).add(into);
        } else if (Exprs.isCallOf(value, Builtin.NON_UNIFORM)) {
            pending.add(into);
        } else if (value instanceof Expr.Sequence sequence && sequence.value() != null) {
            connect(sequence.value(), into);
        }
        Trees.operands(value).forEach(operand -> connect(operand, into));
    }
}
