package dev.atomport.internal.lower.glsl.targets;

import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Node;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The statements and expressions that the entry point reaches, but only through a condition or after an early exit. */
final class GuardedCode {
    private final Set<Node> guarded = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Node> unguarded = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<FunctionSymbol, Decl.Function> definitions;
    private final Deque<Visit> pending = new ArrayDeque<>();

    private record Visit(Node node, boolean isGuarded) {}

    GuardedCode(Shader shader) {
        definitions = new CallGraph(shader).definitions();
        if (shader.hasEntry()) {
            enter(shader.entry(), false);
        }
        while (!pending.isEmpty()) {
            Visit next = pending.remove();
            if (next.node() instanceof Stmt stmt) {
                expand(stmt, next.isGuarded());
            } else {
                expand((Expr) next.node(), next.isGuarded());
            }
        }
    }

    boolean holds(Node node) {
        return guarded.contains(node) && !unguarded.contains(node);
    }

    private void enter(FunctionSymbol function, boolean isGuarded) {
        Decl.Function definition = definitions.get(function);
        if (definition != null && definition.body() != null) {
            add(definition.body(), isGuarded);
        }
    }

    private void add(Node node, boolean isGuarded) {
        if ((isGuarded ? guarded : unguarded).add(node)) {
            pending.add(new Visit(node, isGuarded));
        }
    }

    private void expand(Stmt stmt, boolean isGuarded) {
        Trees.expressions(stmt).forEach(expr -> add(expr, isGuarded));
        boolean inner = isGuarded || !(stmt instanceof Stmt.Block || stmt instanceof Stmt.Group);
        for (Stmt child : Trees.statements(stmt)) {
            add(child, inner);
            inner |= child.holds(Form.RETURN);
        }
    }

    private void expand(Expr expr, boolean isGuarded) {
        if (expr instanceof Expr.Call call) {
            enter(call.function(), isGuarded);
        } else if (expr instanceof Expr.Sequence sequence) {
            sequence.statements().forEach(stmt -> add(stmt, isGuarded));
        }
        boolean chooses = expr instanceof Expr.Ternary
                || (expr instanceof Expr.Binary binary && binary.op().shortCircuits());
        List<Expr> operands = Trees.operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            add(operands.get(i), isGuarded || (chooses && i > 0));
        }
    }
}
