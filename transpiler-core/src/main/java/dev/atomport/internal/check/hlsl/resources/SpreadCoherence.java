package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.internal.analysis.ValueFlows;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes a resource coherent if it is ever held by a {@code globallycoherent} parameter, variable, field or result. DXC makes
 * the accesses through that name coherent, while the tree, like GLSL, knows the coherence of an access by its resource.
 *
 * <pre>{@code
 * RWBuffer<uint> b;                    void f(globallycoherent RWBuffer<uint> p); ... f(b);
 * globallycoherent RWBuffer<uint> b;   void f(globallycoherent RWBuffer<uint> p); ... f(b);
 * }</pre>
 */
public final class SpreadCoherence extends Rewriter {
    private final Set<Object> coherent;

    private SpreadCoherence(Set<Object> coherent) {
        super(Form.RESOURCE);
        this.coherent = coherent;
    }

    /** Takes the origins of the functions whose results are coherent. */
    public static Shader run(Shader shader, Set<Origin> results) {
        if (!shader.needs(Form.INDIRECT_HANDLE) || (results.isEmpty() && !shader.needs(Form.QUALIFIED))) {
            return shader;
        }
        Flows flows = new Flows(results);
        flows.shader(shader);
        Set<Object> coherent = new HashSet<>();
        while (!flows.marked.isEmpty()) {
            Object holder = flows.marked.remove();
            if (coherent.add(holder)) {
                flows.marked.addAll(flows.sources.getOrDefault(holder, List.of()));
            }
        }
        return coherent.isEmpty() ? shader : new SpreadCoherence(coherent).rewrite(shader);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return variable.storage() == Variable.Storage.RESOURCE && coherent.contains(variable)
                ? variable.with(Qualifier.COHERENT)
                : variable;
    }

    /** Where handles are copied. A holder is a variable, a function for its result, or a field of all values of a struct. */
    private static final class Flows extends ValueFlows {
        private final Set<Origin> results;
        private final Map<Object, List<Object>> sources = new HashMap<>();
        private final Deque<Object> marked = new ArrayDeque<>();

        Flows(Set<Origin> results) {
            super(Form.HANDLE);
            this.results = results;
        }

        @Override
        protected void flows(Expr value, Variable into) {
            copy(value, into);
        }

        @Override
        protected void assigns(Expr value, Expr place) {
            holdersOf(place).forEach(target -> copy(value, target));
        }

        @Override
        protected void writesBack(Expr.Call call, Variable parameter, Expr place) {
            assigns(Exprs.ref(parameter, call.origin()), place);
        }

        @Override
        protected void constructs(Expr value, StructType struct, int field) {
            copy(value, List.of(struct, field));
        }

        @Override
        protected void returns(Expr value, FunctionSymbol from) {
            copy(value, from);
        }

        @Override
        public void expression(Expr expr) {
            if (isCoherent(expr)) {
                marked.addAll(holdersOf(expr));
            }
            super.expression(expr);
        }

        private boolean isCoherent(Expr expr) {
            return (expr instanceof Expr.Ref ref
                            && ref.variable().storage() != Variable.Storage.RESOURCE
                            && ref.variable().has(Qualifier.COHERENT))
                    || (expr instanceof Expr.Member member
                            && member.field().qualifiers().contains(Qualifier.COHERENT))
                    || (expr instanceof Expr.Call call
                            && results.contains(call.function().origin()));
        }

        private void copy(Expr value, Object holder) {
            List<Object> from = holdersOf(value);
            if (!from.isEmpty()) {
                sources.computeIfAbsent(holder, key -> new ArrayList<>()).addAll(from);
            }
        }

        /** Where a handle, or an array of them, may have been taken from. */
        private static List<Object> holdersOf(Expr value) {
            if (!Types.isHandle(Types.innermost(value.type()))) {
                return List.of();
            } else if (value instanceof Expr.Ref ref) {
                return List.of(ref.variable());
            } else if (value instanceof Expr.Member member) {
                return List.of(List.of(member.base().type(), member.index()));
            } else if (value instanceof Expr.Call call) {
                return List.of(call.function());
            }
            List<Object> holders = new ArrayList<>();
            Trees.operands(value).forEach(operand -> holders.addAll(holdersOf(operand)));
            return holders;
        }
    }
}
