package dev.atomport.internal.check.entry;

import dev.atomport.internal.tree.Constants;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which terminals a run of statements has assigned in full before anything could read them. */
final class Coverage {
    private final Variable holder;
    private final boolean returned;
    private final Map<Variable, Selection> holders;
    private final Map<Terminal, BitSet> assigned = new HashMap<>();
    private final Set<Terminal> readEarly = new HashSet<>();

    /** With {@code returned}, a return reads all of the variable, and so may any call if it is a static. */
    Coverage(Selection whole, boolean returned) {
        this.returned = returned;
        this.holder = whole.holder();
        this.holders = Map.of(holder, whole);
    }

    boolean covers(Terminal terminal) {
        BitSet components = assigned.get(terminal);
        return components != null && components.cardinality() == terminal.components() && !readEarly.contains(terminal);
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
            Map<Terminal, BitSet> then = along(branch.then());
            Map<Terminal, BitSet> otherwise = along(branch.otherwise());
            for (Map.Entry<Terminal, BitSet> entry : then.entrySet()) {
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
    private Map<Terminal, BitSet> along(Stmt branch) {
        Map<Terminal, BitSet> before = new HashMap<>();
        assigned.forEach((terminal, components) -> before.put(terminal, (BitSet) components.clone()));
        add(branch);
        Map<Terminal, BitSet> after = new HashMap<>(assigned);
        assigned.clear();
        assigned.putAll(before);
        return after;
    }

    private boolean assign(Expr target) {
        Selection whole = Selection.of(target, holders);
        if (whole != null) {
            whole.wire().terminals().forEach(terminal -> components(terminal).set(0, terminal.components()));
            return true;
        }
        Terminal terminal = partOf(target);
        BitSet named = terminal == null ? null : named(target);
        if (terminal != null && named != null) {
            components(terminal).or(named);
        }
        return named != null;
    }

    /** The terminal that an expression is an element or swizzle of. */
    private @Nullable Terminal partOf(Expr expr) {
        Selection base = expr instanceof Expr.Swizzle || expr instanceof Expr.Index
                ? Selection.of(Trees.operands(expr).get(0), holders)
                : null;
        return base != null && base.wire() instanceof Terminal terminal ? terminal : null;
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

    private BitSet components(Terminal terminal) {
        return assigned.computeIfAbsent(terminal, unused -> new BitSet());
    }

    private void read(Wire wire) {
        for (Terminal terminal : wire.terminals()) {
            if (!covers(terminal)) {
                readEarly.add(terminal);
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
            Selection selection = Selection.of(expr, holders);
            Terminal partly = partOf(expr);
            BitSet named = partly == null ? null : named(expr);
            if (selection != null) {
                read(selection.wire());
            } else if (partly != null && named != null) {
                named.andNot(components(partly));
                if (!named.isEmpty()) {
                    readEarly.add(partly);
                }
            } else {
                if (returned && expr instanceof Expr.Call && holder.storage().isGlobal()) {
                    readAll();
                }
                super.expression(expr);
            }
        }

        private void readAll() {
            holders.values().forEach(whole -> read(whole.wire()));
        }
    }
}
