package dev.atomport.internal.stage.normalise;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.constants.Constants;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which leaves a run of statements has assigned in full before anything could read them. */
final class DefiniteAssignment {
    private final Variable interfaceVariable;
    private final boolean returned;
    private final Map<Variable, Selection> interfaceVariables;
    private final Map<LeafVarying, BitSet> assigned = new HashMap<>();
    private final Set<LeafVarying> readEarly = new HashSet<>();

    /** With {@code returned}, a return reads all of the variable, and so may any call if it is a static. */
    DefiniteAssignment(Selection whole, boolean returned) {
        this.returned = returned;
        this.interfaceVariable = whole.interfaceVariable();
        this.interfaceVariables = Map.of(interfaceVariable, whole);
    }

    boolean covers(LeafVarying leaf) {
        BitSet components = assigned.get(leaf);
        return components != null && components.cardinality() == leaf.components() && !readEarly.contains(leaf);
    }

    /** Whether anything was read that the run had not assigned. */
    boolean readsEarly() {
        return !readEarly.isEmpty();
    }

    /** Takes in the next statement of the run. */
    void add(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate
                && evaluate.expression() instanceof Expr.Assign assign
                && assign.op() == null) {
            new Reads().expression(assign.value());
            if (!assign(assign.target())) {
                new Reads().expression(assign.target());
            }
        } else if (stmt instanceof Stmt.If branch && branch.otherwise() != null) {
            new Reads().expression(branch.condition());
            Map<LeafVarying, BitSet> then = along(branch.then());
            Map<LeafVarying, BitSet> otherwise = along(branch.otherwise());
            for (Map.Entry<LeafVarying, BitSet> entry : then.entrySet()) {
                entry.getValue().and(otherwise.getOrDefault(entry.getKey(), new BitSet()));
            }
            assigned.putAll(then);
        } else if (stmt instanceof Stmt.Block || stmt instanceof Stmt.Group) {
            Trees.statements(stmt).forEach(this::add);
        } else {
            new Reads().statement(stmt);
        }
    }

    /** What is assigned after one branch, which leaves no mark on what is known so far. */
    private Map<LeafVarying, BitSet> along(Stmt branch) {
        Map<LeafVarying, BitSet> before = new HashMap<>();
        assigned.forEach((leaf, components) -> before.put(leaf, (BitSet) components.clone()));
        add(branch);
        Map<LeafVarying, BitSet> after = new HashMap<>(assigned);
        assigned.clear();
        assigned.putAll(before);
        return after;
    }

    private boolean assign(Expr target) {
        Selection whole = Selection.of(target, interfaceVariables);
        if (whole != null) {
            whole.varying().leaves().forEach(leaf -> components(leaf).set(0, leaf.components()));
            return true;
        }
        LeafVarying leaf = partOf(target);
        BitSet named = leaf == null ? null : named(target);
        if (leaf != null && named != null) {
            components(leaf).or(named);
        }
        return named != null;
    }

    /** The leaf that an expression is an element or swizzle of. */
    private @Nullable LeafVarying partOf(Expr expr) {
        Selection base = expr instanceof Expr.Swizzle || expr instanceof Expr.Index
                ? Selection.of(Trees.operands(expr).get(0), interfaceVariables)
                : null;
        return base != null && base.varying() instanceof LeafVarying leaf ? leaf : null;
    }

    private static @Nullable BitSet named(Expr part) {
        BitSet named = new BitSet();
        if (part instanceof Expr.Swizzle swizzle) {
            for (int i = 0; i < swizzle.letters().length(); i++) {
                named.set(swizzle.component(i));
            }
            return named;
        }
        long index = Constants.integer(((Expr.Index) part).index()).orElse(-1);
        int size = (int) Types.components(part.type());
        if (index < 0 || index >= Types.components(((Expr.Index) part).base().type()) / size) {
            return null;
        }
        named.set((int) index * size, (int) (index + 1) * size);
        return named;
    }

    private BitSet components(LeafVarying leaf) {
        return assigned.computeIfAbsent(leaf, unused -> new BitSet());
    }

    private void read(Varying varying) {
        for (LeafVarying leaf : varying.leaves()) {
            if (!covers(leaf)) {
                readEarly.add(leaf);
            }
        }
    }

    private final class Reads extends Walker {
        @Override
        public void statement(Stmt stmt) {
            if (returned && stmt instanceof Stmt.Return) {
                readAll();
            }
            super.statement(stmt);
        }

        @Override
        public void expression(Expr expr) {
            Selection selection = Selection.of(expr, interfaceVariables);
            LeafVarying partly = partOf(expr);
            BitSet named = partly == null ? null : named(expr);
            if (selection != null) {
                read(selection.varying());
            } else if (partly != null && named != null) {
                named.andNot(components(partly));
                if (!named.isEmpty()) {
                    readEarly.add(partly);
                }
            } else {
                if (returned
                        && expr instanceof Expr.Call
                        && interfaceVariable.storage().isGlobal()) {
                    readAll();
                }
                super.expression(expr);
            }
        }

        private void readAll() {
            interfaceVariables.values().forEach(whole -> read(whole.varying()));
        }
    }
}
