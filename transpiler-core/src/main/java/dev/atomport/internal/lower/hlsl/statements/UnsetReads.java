package dev.atomport.internal.lower.hlsl.statements;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.analysis.Summaries;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the locals, outputs and {@code out} parameters that have a component which is read though no path has assigned it. Those
 * are what a compiler knows to be undefined; what some path assigns is merely unknown to it.
 */
final class UnsetReads extends Summaries<UnsetReads.Function> {
    /** A variable with more components than this counts as one. */
    private static final int MOST_COMPONENTS = 256;

    private final CountedLoops loops;

    /** The loop that each counter in sight belongs to, and those of their counts that an index has needed. */
    private final Map<Variable, Stmt> counters = new HashMap<>();

    private final IdentityHashMap<Stmt, Optional<CountedLoops.Count>> counts = new IdentityHashMap<>();

    /** The components of each variable that a function assigns anywhere, and those that it reads before that. */
    record Function(Map<Variable, BitSet> assigned, Map<Variable, BitSet> readUnset) {}

    /** The stage outputs that only the entry point mentions, which are followed like its locals. */
    private final Set<Variable> outputs = new HashSet<>();

    private UnsetReads(Shader shader) {
        super(shader);
        // Other stages' outputs are handed on before the end, and are undefined again after that.
        if (shader.hasEntry() && (shader.stage() == Stage.VERTEX || shader.stage() == Stage.FRAGMENT)) {
            for (Decl.Global global : shader.all(Decl.Global.class)) {
                if (global.variable().storage() == Variable.Storage.STAGE_OUTPUT) {
                    outputs.add(global.variable());
                }
            }
            Uses uses = new Uses(shader);
            for (Decl.Function function : shader.all(Decl.Function.class)) {
                if (!shader.isEntry(function.symbol())) {
                    outputs.removeAll(uses.mentionedBy(function).keySet());
                }
            }
        }
        loops = new CountedLoops(shader, new SideEffects(shader));
    }

    static Set<Variable> of(Shader shader) {
        UnsetReads search = new UnsetReads(shader);
        Set<Variable> found = new HashSet<>();
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            Function summary = search.of(function.symbol());
            found.addAll(summary.readUnset().keySet());
            for (Variable parameter : function.symbol().parameters()) {
                if (parameter.storage() == Variable.Storage.OUT_PARAMETER
                        && get(summary.assigned(), parameter).cardinality() < size(parameter)) {
                    found.add(parameter);
                }
            }
        }
        found.removeIf(variable -> variable.storage() == Variable.Storage.INOUT_PARAMETER
                || Types.isOpaque(Types.innermost(variable.type())));
        return found;
    }

    @Override
    protected Function summarise(Stmt body) {
        Flow flow = new Flow();
        flow.statement(body);
        return flow.function;
    }

    private static int size(Variable variable) {
        long components = Types.components(variable.type());
        return components > MOST_COMPONENTS ? 1 : (int) components;
    }

    private static BitSet get(Map<Variable, BitSet> components, Variable variable) {
        return components.getOrDefault(variable, new BitSet());
    }

    private static void add(Map<Variable, BitSet> components, Variable variable, BitSet more) {
        components.computeIfAbsent(variable, unused -> new BitSet()).or(more);
    }

    /** The components of its variable that some components of a place may be; all of the place's for null. */
    private BitSet within(Expr place, @Nullable BitSet components) {
        BitSet result = new BitSet();
        if (Types.components(Exprs.root(place).type()) > MOST_COMPONENTS) {
            result.set(0, components == null || !components.isEmpty());
            return result;
        }
        int size = (int) Types.components(place.type());
        for (int i = 0; i < size; i++) {
            if (components == null || components.get(i)) {
                mark(place, i, size, result);
            }
        }
        if (place instanceof Expr.Ref || Trees.operands(place).get(0) instanceof Expr.Ref) {
            return result;
        }
        return within(Trees.operands(place).get(0), result);
    }

    /** Marks where one component of a place may lie in what the place is a part of. */
    private void mark(Expr place, int component, int size, BitSet whole) {
        if (place instanceof Expr.Swizzle swizzle) {
            whole.set(swizzle.component(component));
        } else if (place instanceof Expr.Member member) {
            long start = 0;
            for (Field field : ((StructType) member.base().type()).fields().subList(0, member.index())) {
                start += Types.components(field.type());
            }
            whole.set((int) start + component);
        } else if (place instanceof Expr.Index element) {
            Set<Long> indices = valuesOf(element.index());
            for (int i = 0; i < Types.components(element.base().type()) / size; i++) {
                if (indices == null || indices.contains((long) i)) {
                    whole.set(i * size + component);
                }
            }
        } else {
            whole.set(component);
        }
    }

    /** The values of an index that is a constant or a loop's counter; null for any other. */
    private @Nullable Set<Long> valuesOf(Expr index) {
        Stmt loop = Exprs.unconverted(index) instanceof Expr.Ref ref ? counters.get(ref.variable()) : null;
        if (loop != null) {
            return counts.computeIfAbsent(loop, unused -> Optional.ofNullable(loops.countOf(loop)))
                    .filter(count -> count.counter().equals(((Expr.Ref) Exprs.unconverted(index)).variable()))
                    .map(CountedLoops.Count::values)
                    .orElse(null);
        }
        OptionalLong constant = Constants.integer(index);
        return constant.isPresent() ? Set.of(constant.getAsLong()) : null;
    }

    /** An index that is not known may well choose only the elements that are assigned. */
    private boolean hasKnownIndices(Expr place) {
        return place instanceof Expr.Ref
                || (!(place instanceof Expr.Index element && valuesOf(element.index()) == null)
                        && hasKnownIndices(Trees.operands(place).get(0)));
    }

    private final class Flow extends Walker {
        private final Function function = new Function(new HashMap<>(), new HashMap<>());
        private final Set<Variable> uninitialised = new HashSet<>(outputs);

        /** What the branches that lead here have assigned, the innermost first. */
        private final Deque<Map<Variable, BitSet>> branches = new ArrayDeque<>(List.of(new HashMap<>()));

        Flow() {
            super(Form.LOCAL, Form.STAGE_VARIABLE);
        }

        @Override
        public void statement(Stmt stmt) {
            if (stmt instanceof Stmt.Declare declare && declare.initialiser() == null) {
                uninitialised.add(declare.variable());
            } else if (stmt instanceof Stmt.If test) {
                visit(test.condition());
                Constant known = Constants.evaluate(test.condition());
                Map<Variable, BitSet> then = branch(test.then(), known == null || known.scalar() != 0);
                if (test.otherwise() != null) {
                    branch(test.otherwise(), known == null || known.scalar() == 0)
                            .forEach((variable, components) -> add(branches.element(), variable, components));
                }
                then.forEach((variable, components) -> add(branches.element(), variable, components));
            } else if (stmt instanceof Stmt.For || stmt instanceof Stmt.DoWhile) {
                if (stmt instanceof Stmt.For loop && loop.initialiser() instanceof Stmt.Declare counter) {
                    counters.put(counter.variable(), loop);
                }
                // Their headers' expressions are taken last, where they see all that the loop assigns.
                Trees.statements(stmt).forEach(this::statement);
                Trees.expressions(stmt).forEach(this::visit);
            } else {
                super.statement(stmt);
            }
        }

        /** What a branch assigns for the code after it. */
        private Map<Variable, BitSet> branch(Stmt stmt, boolean taken) {
            branches.push(new HashMap<>());
            statement(stmt);
            Map<Variable, BitSet> assigned = branches.pop();
            List<Stmt> statements = stmt instanceof Stmt.Block block ? block.statements() : List.of(stmt);
            return taken && statements.stream().noneMatch(Stmt.Return.class::isInstance) ? assigned : Map.of();
        }

        @Override
        public void expression(Expr expr) {
            if (tracked(expr) != null) {
                indices(expr);
                read(expr, null);
            } else if (expr instanceof Expr.Sequence) {
                super.expression(expr);
            } else if (!(expr instanceof Expr.Length)) {
                List<Expr> operands = Trees.operands(expr);
                for (int i = 0; i < operands.size(); i++) {
                    if (Trees.writesOperand(expr, i) && tracked(operands.get(i)) != null) {
                        indices(operands.get(i));
                    } else {
                        visit(operands.get(i));
                    }
                }
                for (int i = 0; i < operands.size(); i++) {
                    if (Trees.writesOperand(expr, i) && tracked(operands.get(i)) != null) {
                        written(expr, i, operands.get(i));
                    }
                }
            }
        }

        private void written(Expr writer, int position, Expr place) {
            BitSet components = null;
            if (writer instanceof Expr.Unary || (writer instanceof Expr.Assign assign && assign.op() != null)) {
                read(place, null);
            } else if (writer instanceof Expr.Call call) {
                Variable parameter = call.function().parameters().get(position);
                if (parameter.storage() == Variable.Storage.INOUT_PARAMETER) {
                    Function callee = of(call.function());
                    read(place, get(callee.readUnset(), parameter));
                    components = get(callee.assigned(), parameter);
                }
            }
            Variable variable = Objects.requireNonNull(tracked(place));
            BitSet assigned = within(place, components);
            add(branches.element(), variable, assigned);
            add(function.assigned(), variable, assigned);
        }

        private void read(Expr place, @Nullable BitSet components) {
            Variable variable = Objects.requireNonNull(tracked(place));
            BitSet unset = within(place, components);
            int candidates = unset.cardinality();
            for (Map<Variable, BitSet> branch : branches) {
                unset.andNot(get(branch, variable));
            }
            if (!unset.isEmpty() && (unset.cardinality() == candidates || hasKnownIndices(place))) {
                add(function.readUnset(), variable, unset);
            }
        }

        private void indices(Expr place) {
            for (Expr step = place;
                    !(step instanceof Expr.Ref);
                    step = Trees.operands(step).get(0)) {
                if (step instanceof Expr.Index element) {
                    visit(element.index());
                }
            }
        }

        /** The variable that a place lies in, if it starts without a value as far as this function knows. */
        private @Nullable Variable tracked(Expr place) {
            return Exprs.root(place) instanceof Expr.Ref ref
                            && (ref.variable().storage().writesBack() || uninitialised.contains(ref.variable()))
                    ? ref.variable()
                    : null;
        }
    }
}
