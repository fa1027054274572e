package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.analysis.ValueFlows;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a precise value is computed from where GLSL's {@code precise} does not reach: in other functions, in the
 * conditions that choose it, and wherever a field or a global has the qualifier. The order of statements is ignored,
 * which can only find more than DXIL does.
 */
final class PreciseFlow {
    /** The variables that must be declared precise. */
    final Set<Variable> marked = new HashSet<>();

    /** The values, and the compound assignments, that must go through a precise temporary. */
    final Set<Expr> held = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Map<Symbol, List<Source>> sources = new HashMap<>();
    private final Map<Variable, List<Source>> arguments = new HashMap<>();
    private final IdentityHashMap<Object, Boolean> followed = new IdentityHashMap<>();
    private final Set<Variable> covered = new HashSet<>();
    private final Deque<Runnable> pending = new ArrayDeque<>();

    /** The conditions that a statement stands under, innermost first. */
    private record Guard(Expr condition, @Nullable Guard outer) {}

    /** A value that something gets; or with a {@code parameter}, the call that writes it through that. */
    private record Source(
            Expr value,
            @Nullable Variable parameter,
            @Nullable Guard guard) {}

    PreciseFlow(Shader shader) {
        new Survey().shader(shader);
        settle();
    }

    /** Whether a precise value is computed from a function's result, from what it writes to a parameter, or from a global. */
    boolean reaches(Symbol symbol) {
        return symbol instanceof Variable variable
                ? covered.contains(variable) && followed.containsKey(variable)
                : followed.containsKey(symbol);
    }

    /** Has it be so, for the sake of another shader. */
    void require(Symbol symbol) {
        if (symbol instanceof Variable variable) {
            cover(variable);
            follow(variable, false);
        } else {
            followResult(symbol);
        }
        settle();
    }

    private void settle() {
        while (!pending.isEmpty()) {
            pending.remove().run();
        }
    }

    /**
     * Whether something is new to follow. {@code intoCallers} is false for what only matters through its function's
     * result, since a call whose result matters has its arguments followed already.
     */
    private boolean isNew(Object node, boolean intoCallers) {
        Boolean before = followed.get(node);
        followed.put(node, intoCallers || Boolean.TRUE.equals(before));
        return before == null || (intoCallers && !before);
    }

    private void follow(Variable variable, boolean asked) {
        boolean global = variable.storage().isGlobal();
        boolean intoCallers = asked || global;
        if (!isNew(variable, intoCallers)) {
            return;
        } else if (global) {
            cover(variable); // other functions may assign it
        }
        for (Source source : sources.getOrDefault(variable, List.of())) {
            follow(source, intoCallers);
        }
        for (Source argument : intoCallers ? arguments.getOrDefault(variable, List.of()) : List.<Source>of()) {
            cover(argument.value());
            follow(argument.value(), true);
        }
    }

    private void follow(Source source, boolean intoCallers) {
        Variable parameter = source.parameter();
        if (parameter != null && source.value() instanceof Expr.Call call) {
            cover(parameter);
            pending.add(() -> follow(parameter, false));
            for (int i = 0; i < call.arguments().size(); i++) {
                if (call.function().parameters().get(i).storage() != Variable.Storage.OUT_PARAMETER) {
                    cover(call.arguments().get(i));
                    follow(call.arguments().get(i), intoCallers);
                }
            }
        } else {
            follow(source.value(), intoCallers);
        }
        for (Guard guard = source.guard(); guard != null && isNew(guard, intoCallers); guard = guard.outer()) {
            cover(guard.condition());
            follow(guard.condition(), intoCallers);
        }
    }

    private void follow(Expr value, boolean intoCallers) {
        new Walker() {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Ref ref) {
                    pending.add(() -> follow(ref.variable(), intoCallers));
                } else if (expr instanceof Expr.Call call) {
                    followResult(call.function());
                }
                super.expression(expr);
            }
        }.expression(value);
    }

    private void followResult(Symbol function) {
        for (Source result : isNew(function, false) ? sources.getOrDefault(function, List.of()) : List.<Source>of()) {
            cover(result.value());
            pending.add(() -> follow(result, false));
        }
    }

    /** Makes a value precise, and with it all that its own function computes it from. */
    private void cover(Expr value) {
        if (computes(value)) {
            held.add(value);
        } else if (value instanceof Expr.Ref ref) {
            pending.add(() -> cover(ref.variable()));
        } else {
            Trees.operands(value).forEach(this::cover);
        }
    }

    private void cover(Variable variable) {
        if (!covered.add(variable) || (variable.has(Qualifier.PRECISE) && takesQualifier(variable))) {
            return;
        }
        List<Expr> values = new ArrayList<>();
        for (Source source : sources.getOrDefault(variable, List.of())) {
            if (source.parameter() == null) {
                values.add(source.value());
            }
        }
        if (takesQualifier(variable) && values.stream().anyMatch(PreciseFlow::computes)) {
            marked.add(variable);
        } else {
            values.forEach(this::cover);
        }
    }

    /** glslang 12 makes a precise global a local of the first function that uses it, which is invalid SPIR-V. */
    static boolean takesQualifier(Variable variable) {
        return !variable.storage().isGlobal() || variable.storage() == Variable.Storage.STAGE_OUTPUT;
    }

    /** Whether it has arithmetic on floats that is left until the shader runs. */
    private static boolean computes(Expr value) {
        return Constants.evaluate(value) == null && GlslExprs.mentions(value, PreciseFlow::isArithmetic);
    }

    private static boolean isArithmetic(Expr expr) {
        boolean operator = expr instanceof Expr.Binary
                || (expr instanceof Expr.Assign assign && assign.op() != null)
                || (expr instanceof Expr.Intrinsic call && call.builtin().feature() == Feature.CORE);
        return operator
                && expr.type() instanceof Type.Numeric number
                && number.kind().isFloating();
    }

    private static boolean isInPreciseField(Expr place) {
        return (place instanceof Expr.Member member
                        && member.field().qualifiers().contains(Qualifier.PRECISE))
                || ((place instanceof Expr.Member || place instanceof Expr.Index || place instanceof Expr.Swizzle)
                        && isInPreciseField(Trees.operands(place).get(0)));
    }

    private final class Survey extends ValueFlows {
        private @Nullable Guard guard;

        @Override
        public void variable(Variable variable) {
            if (variable.has(Qualifier.PRECISE)) {
                pending.add(() -> follow(variable, true));
            }
        }

        @Override
        public void statement(Stmt stmt) {
            Guard outer = guard;
            if (!Trees.statements(stmt).isEmpty()
                    && !Trees.expressions(stmt).isEmpty()
                    && !(stmt instanceof Stmt.For loop && loop.condition() == null)) {
                guard = new Guard(Trees.expressions(stmt).get(0), outer);
            }
            super.statement(stmt);
            guard = outer;
        }

        @Override
        public void expression(Expr expr) {
            if (expr instanceof Expr.Assign assign && assign.op() != null) {
                assigns(assign, assign.target());
            }
            super.expression(expr);
        }

        @Override
        protected void flows(Expr value, Variable into) {
            add(sources, into, new Source(value, null, guard));
        }

        @Override
        protected void assigns(Expr value, Expr place) {
            assigned(place, new Source(value, null, guard));
        }

        @Override
        protected void passes(Expr argument, Variable parameter) {
            if (parameter.storage() != Variable.Storage.OUT_PARAMETER) {
                add(arguments, parameter, new Source(argument, null, guard));
            }
        }

        @Override
        protected void writesBack(Expr.Call call, Variable parameter, Expr place) {
            assigned(place, new Source(call, parameter, guard));
        }

        @Override
        protected void constructs(Expr value, StructType struct, int field) {
            if (struct.fields().get(field).qualifiers().contains(Qualifier.PRECISE)) {
                require(new Source(value, null, guard));
            }
        }

        @Override
        protected void returns(Expr value, FunctionSymbol from) {
            add(sources, from, new Source(value, null, guard));
        }

        private void assigned(Expr place, Source source) {
            Variable variable = Exprs.root(place) instanceof Expr.Ref ref ? ref.variable() : null;
            if (variable == null) {
                return; // DXIL ignores the qualifier of a field in a buffer
            }
            add(sources, variable, source);
            if (isInPreciseField(place) && source.parameter() == null) {
                pending.add(() -> cover(variable));
                pending.add(() -> follow(source, true));
            } else if (isInPreciseField(place)) {
                require(source);
            }
        }

        private void require(Source source) {
            if (source.parameter() == null) {
                cover(source.value());
            }
            pending.add(() -> follow(source, true));
        }

        private <K> void add(Map<K, List<Source>> all, K key, Source source) {
            all.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(source);
        }
    }
}
