package dev.atomport.internal.check.entry;

import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How the variables that stand for wires are used, which decides whether stage variables can take their place. */
final class HolderUses extends Walker {
    private final Map<Variable, Selection> holders;
    private final Set<Variable> droppedParameters;
    private final Set<Variable> mentioned = new HashSet<>();
    private final Set<Variable> written = new HashSet<>();
    private final Set<Variable> needed = new HashSet<>();
    private final Set<Stmt> passedOver = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Passes over the statements that only hand a variable over, and the arguments that will go. */
    HolderUses(Map<Variable, Selection> holders, List<Stmt> handovers, Set<Variable> droppedParameters) {
        this.droppedParameters = droppedParameters;
        this.holders = holders;
        passedOver.addAll(handovers);
    }

    HolderUses within(Shader shader) {
        shader(shader);
        return this;
    }

    /** For holders that are globals or a phase's own. Without a global among them, only the phase can mention them. */
    HolderUses within(Shader shader, Phase phase) {
        for (Variable holder : holders.keySet()) {
            if (holder.storage().isGlobal()) {
                return within(shader);
            }
        }
        statement(phase.body());
        return this;
    }

    boolean isMentioned(Variable holder) {
        return mentioned.contains(holder);
    }

    boolean isWritten(Variable holder) {
        return written.contains(holder);
    }

    /** Whether it is read whole, or written in a way that only a variable can be. */
    boolean isNeeded(Variable holder) {
        return needed.contains(holder);
    }

    @Override
    public void statement(Stmt stmt) {
        if (passedOver.contains(stmt)) {
            return;
        } else if (stmt instanceof Stmt.Evaluate evaluate
                && evaluate.expression() instanceof Expr.Assign assign
                && assign.op() == null) {
            Selection target = Selection.of(assign.target(), holders);
            if (target != null) {
                written.add(target.holder());
                mention(target);
                expression(assign.value());
                return;
            }
        }
        super.statement(stmt);
    }

    @Override
    public void expression(Expr expr) {
        Selection selection = Selection.of(expr, holders);
        if (selection != null) {
            mention(selection);
            if (expr instanceof Expr.Ref && !(selection.wire() instanceof Terminal)) {
                needed.add(selection.holder());
            }
            return;
        }
        noteWrites(expr);
        if (expr instanceof Expr.Call call) {
            for (int i = 0; i < call.arguments().size(); i++) {
                if (!droppedParameters.contains(call.routine().parameters().get(i))) {
                    expression(call.arguments().get(i));
                }
            }
        } else {
            super.expression(expr);
        }
    }

    private void noteWrites(Expr expr) {
        List<Expr> operands = Trees.operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            if (Trees.writesOperand(expr, i)
                    && Exprs.root(operands.get(i)) instanceof Expr.Ref ref
                    && holders.containsKey(ref.variable())) {
                written.add(ref.variable());
                if (!staysAPlace(operands.get(i))) {
                    needed.add(ref.variable());
                }
            }
        }
    }

    private void mention(Selection selection) {
        mentioned.add(selection.holder());
        Expr vertex = selection.vertex();
        if (vertex != null) {
            expression(vertex);
            if (EvaluateOnce.hasSideEffects(vertex) && !(selection.wire() instanceof Terminal t && t.isPlace())) {
                needed.add(selection.holder());
            }
        }
    }

    private boolean staysAPlace(Expr place) {
        Selection selection = Selection.of(place, holders);
        if (selection == null) {
            return Selection.ofElement(place, holders) != null
                    || staysAPlace(Trees.operands(place).get(0));
        }
        return selection.wire() instanceof Terminal terminal && terminal.isPlace();
    }
}
