package dev.atomport.internal.lower.glsl.handles;

import dev.atomport.internal.analysis.ValueFlows;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the resources that each handle can name. Variables, fields and results between which handles are copied form one
 * pool, whatever the order of the copies.
 */
public final class HandleFlow extends ValueFlows {
    private final Predicate<Variable> passes;
    private final IdentityHashMap<Object, Pool> pools = new IdentityHashMap<>();
    private final Map<Variable, Integer> positions = new HashMap<>();

    private boolean anyDynamic;

    /** Holders of handles that are copied to one another. */
    static final class Pool {
        private final Map<Integer, Variable> resources = new TreeMap<>();
        private List<Variable> listed = List.of();
        private @Nullable Pool mergedInto;
        private boolean dynamic;

        /** In the order of their declarations. */
        List<Variable> resources() {
            if (listed.size() != resources.size()) {
                listed = List.copyOf(resources.values());
            }
            return listed;
        }

        /** Whether anything but a parameter that GLSL allows is in it. */
        boolean isDynamic() {
            return dynamic;
        }
    }

    HandleFlow(Shader shader, Predicate<Variable> passes) {
        super(Form.HANDLE);

        this.passes = passes;
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            positions.put(resource.variable(), positions.size());
        }
        shader(shader);
    }

    public static boolean holdsHandles(Type type) {
        return Types.isHandle(Types.innermost(type));
    }

    boolean isAnyDynamic() {
        return anyDynamic;
    }

    /** The resources of the dynamic pools, in the order of their declarations. */
    List<Variable> dynamicResources() {
        Map<Integer, Variable> all = new TreeMap<>();
        for (Pool pool : pools.values()) {
            if (pool.mergedInto == null && pool.dynamic) {
                all.putAll(pool.resources);
            }
        }
        return List.copyOf(all.values());
    }

    Pool poolOf(Variable variable) {
        boolean passed = variable.storage() == Variable.Storage.IN_PARAMETER
                && SpecialiseFunctions.isPassable(variable.type())
                && passes.test(variable);
        return pool(variable, !passed);
    }

    /** The pool of an expression whose value is a handle or an array of them. */
    Pool poolOf(Expr handle) {
        Variable resource = GlslExprs.resourceOf(handle);
        if (resource != null) {
            Pool pool = pool(handle, false);
            pool.resources.put(positions.getOrDefault(resource, -1), resource);
            return pool;
        } else if (handle instanceof Expr.Ref ref) {
            return poolOf(ref.variable());
        } else if (handle instanceof Expr.Index element) {
            return poolOf(element.base());
        } else if (handle instanceof Expr.Member member) {
            return pool(member.field(), true);
        }
        return pool(handle instanceof Expr.Call call ? call.function() : handle, true);
    }

    @Override
    public void declaration(Decl declaration) {
        if (declaration instanceof Decl.Function function) {

            anyDynamic |= holdsHandles(function.symbol().result());

        } else if (declaration instanceof Decl.Struct struct) {
            anyDynamic |= Types.contains(struct.type(), Types::isHandle);
        }
        super.declaration(declaration);
    }

    @Override
    public void variable(Variable variable) {
        if (variable.storage() != Variable.Storage.RESOURCE && holdsHandles(variable.type())) {
            poolOf(variable);
        }
    }

    @Override
    public void expression(Expr expr) {
        if (holdsHandles(expr.type()) && !(expr instanceof Expr.Index || expr instanceof Expr.Call)) {
            for (Expr operand : Trees.operands(expr)) {
                if (holdsHandles(operand.type())) {
                    merge(poolOf(operand), poolOf(expr));
                }
            }
        }
        super.expression(expr);
    }

    @Override
    protected void returns(Expr value, FunctionSymbol from) {
        if (holdsHandles(value.type())) {
            merge(poolOf(value), pool(from, true));
        }
    }

    @Override
    protected void constructs(Expr value, StructType struct, int field) {
        if (holdsHandles(value.type())) {
            merge(poolOf(value), pool(struct.fields().get(field), true));
        }
    }

    @Override
    protected void flows(Expr value, Variable into) {
        if (holdsHandles(into.type())) {
            merge(poolOf(value), poolOf(into));
        }
    }

    private Pool pool(Object holder, boolean dynamic) {
        Pool pool = pools.computeIfAbsent(holder, unused -> new Pool());
        while (pool.mergedInto != null) {
            Pool next = pool.mergedInto;
            pool.mergedInto = next.mergedInto == null ? next : next.mergedInto; // halves the way for the next time
            pool = next;
        }
        pool.dynamic |= dynamic;
        anyDynamic |= dynamic;
        return pool;
    }

    private static void merge(Pool from, Pool into) {
        if (from.resources.size() > into.resources.size()) {
            merge(into, from);
        } else if (!from.equals(into)) {
            into.resources.putAll(from.resources);
            into.dynamic |= from.dynamic;
            from.mergedInto = into;
        }
    }
}
