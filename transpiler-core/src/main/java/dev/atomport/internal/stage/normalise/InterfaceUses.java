package dev.atomport.internal.stage.normalise;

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

/** How the variables that stand for varyings are used, which decides whether stage variables can take their place. */
final class InterfaceUses extends Walker {
    private final Map<Variable, Selection> interfaceVariables;
    private final Set<Variable> droppedParameters;
    private final Set<Variable> mentioned = new HashSet<>();
    private final Set<Variable> written = new HashSet<>();
    private final Set<Variable> needed = new HashSet<>();
    private final Set<Stmt> passedOver = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Passes over the statements that only hand a variable over, and the arguments that will go. */
    InterfaceUses(Map<Variable, Selection> interfaceVariables, List<Stmt> handovers, Set<Variable> droppedParameters) {
        this.droppedParameters = droppedParameters;
        this.interfaceVariables = interfaceVariables;
        passedOver.addAll(handovers);
    }

    InterfaceUses within(Shader shader) {
        shader(shader);
        return this;
    }

    /** For interface variables that are globals or a phase's own. Without a global among them, only the phase can mention them. */
    InterfaceUses within(Shader shader, Phase phase) {
        for (Variable interfaceVariable : interfaceVariables.keySet()) {
            if (interfaceVariable.storage().isGlobal()) {
                return within(shader);
            }
        }
        statement(phase.body());
        return this;
    }

    boolean isMentioned(Variable interfaceVariable) {
        return mentioned.contains(interfaceVariable);
    }

    boolean isWritten(Variable interfaceVariable) {
        return written.contains(interfaceVariable);
    }

    /** Whether it is read whole, or written in a way that only a variable can be. */
    boolean isNeeded(Variable interfaceVariable) {
        return needed.contains(interfaceVariable);
    }

    @Override
    public void statement(Stmt stmt) {
        if (passedOver.contains(stmt)) {
            return;
        } else if (stmt instanceof Stmt.Evaluate evaluate
                && evaluate.expression() instanceof Expr.Assign assign
                && assign.op() == null) {
            Selection target = Selection.of(assign.target(), interfaceVariables);
            if (target != null) {
                written.add(target.interfaceVariable());
                mention(target);
                expression(assign.value());
                return;
            }
        }
        super.statement(stmt);
    }

    @Override
    public void expression(Expr expr) {
        Selection selection = Selection.of(expr, interfaceVariables);
        if (selection != null) {
            mention(selection);
            if (expr instanceof Expr.Ref && !(selection.varying() instanceof LeafVarying)) {
                needed.add(selection.interfaceVariable());
            }
            return;
        }
        noteWrites(expr);
        if (expr instanceof Expr.Call call) {
            for (int i = 0; i < call.arguments().size(); i++) {
                if (!droppedParameters.contains(call.function().parameters().get(i))) {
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
            boolean dropped = expr instanceof Expr.Call call
                    && droppedParameters.contains(call.function().parameters().get(i));
            if (!dropped
                    && Trees.writesOperand(expr, i)
                    && Exprs.root(operands.get(i)) instanceof Expr.Ref ref
                    && interfaceVariables.containsKey(ref.variable())) {
                written.add(ref.variable());
                if (!staysAPlace(operands.get(i))) {
                    needed.add(ref.variable());
                }
            }
        }
    }

    private void mention(Selection selection) {
        mentioned.add(selection.interfaceVariable());
        Expr vertex = selection.vertex();
        if (vertex != null) {
            expression(vertex);
            if (EvaluateOnce.hasSideEffects(vertex) && !(selection.varying() instanceof LeafVarying t && t.isPlace())) {
                needed.add(selection.interfaceVariable());
            }
        }
    }

    private boolean staysAPlace(Expr place) {
        Selection selection = Selection.of(place, interfaceVariables);
        if (selection == null) {
            return Selection.ofElement(place, interfaceVariables) != null
                    || staysAPlace(Trees.operands(place).get(0));
        }
        return selection.varying() instanceof LeafVarying leaf && leaf.isPlace();
    }
}
