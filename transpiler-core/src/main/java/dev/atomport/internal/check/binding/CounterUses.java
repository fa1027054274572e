package dev.atomport.internal.check.binding;

import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.analysis.ValueFlows;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the resources whose hidden counter is used, following handles through variables, parameters and results. */
final class CounterUses extends ValueFlows {
    private final Map<Symbol, List<Expr>> sources = new HashMap<>();
    private final List<Expr> counted = new ArrayList<>();

    private CounterUses() {
        super(Form.BUFFER);
    }

    /** In the order of first use, from the entry point outwards, which is the order that DXC numbers them in. */
    static Set<Symbol> find(Shader shader, Uses uses) {
        CounterUses finder = new CounterUses();
        Set<Symbol> symbols = new LinkedHashSet<>(uses.reachable().keySet());
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            symbols.add(function.symbol());
        }
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            symbols.add(global.variable());
        }
        for (Symbol symbol : symbols) {
            for (Decl declaration : uses.declarationsOf(symbol)) {
                finder.declaration(declaration);
            }
        }
        Set<Symbol> found = new LinkedHashSet<>();
        Deque<Expr> pending = new ArrayDeque<>(finder.counted);
        while (!pending.isEmpty()) {
            Expr handle = pending.pop();
            Symbol symbol = handle instanceof Expr.Call call ? call.function() : variableOf(handle);
            List<Expr> next = symbol == null
                    ? Trees.operands(handle)
                    : found.add(symbol) ? finder.sources.getOrDefault(symbol, List.of()) : List.of();
            for (int i = next.size() - 1; i >= 0; i--) {
                if (holdsBuffer(next.get(i).type())) {
                    pending.push(next.get(i));
                }
            }
        }
        return found;
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Counter counter) {
            counted.add(counter.handle());
        }
        super.expression(expr);
    }

    @Override
    protected void returns(Expr value, FunctionSymbol from) {
        addSource(value, from);
    }

    @Override
    protected void writesBack(Expr.Call call, Variable parameter, Expr place) {
        assigns(Exprs.ref(parameter, call.origin()), place);
    }

    @Override
    protected void flows(Expr value, Variable into) {
        addSource(value, into);
    }

    private void addSource(Expr value, Symbol into) {
        if (holdsBuffer(value.type())) {
            sources.computeIfAbsent(into, unused -> new ArrayList<>()).add(value);
        }
    }

    private static @Nullable Variable variableOf(Expr place) {
        return Exprs.root(place) instanceof Expr.Ref ref ? ref.variable() : null;
    }

    private static boolean holdsBuffer(Type type) {
        return !(type instanceof Type.Numeric) && Types.contains(type, part -> part instanceof BufferType);
    }
}
