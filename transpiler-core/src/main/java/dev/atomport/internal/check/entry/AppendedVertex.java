package dev.atomport.internal.check.entry;

import dev.atomport.internal.tree.Builtin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A local that is all that a geometry shader appends, and that is assigned in full before each {@code Append}. */
record AppendedVertex(Selection selection, List<Stmt> appends) {
    /** The vertex of an entry whose only stream this is, or null if there is none of that kind. */
    static @Nullable AppendedVertex find(Shader shader, Phase phase, Variable stream, Wire wire) {
        List<Stmt> appends = new ArrayList<>();
        Set<Variable> vertices = new HashSet<>();
        Map<Variable, Boolean> startsEmpty = new HashMap<>();
        int[] streamMentions = {0, 0};
        new Walker() {
            @Override
            public void statement(Stmt stmt) {
                if (appended(stmt) instanceof Expr.Ref ref) {
                    appends.add(stmt);
                    vertices.add(ref.variable());
                } else if (stmt instanceof Stmt.Declare declare) {
                    startsEmpty.put(
                            declare.variable(), declare.initialiser() == null || Holders.isZero(declare.initialiser()));
                }
                super.statement(stmt);
            }

            @Override
            public void expression(Expr expr) {
                streamMentions[0] +=
                        expr instanceof Expr.Ref ref && ref.variable().equals(stream) ? 1 : 0;
                streamMentions[1] += expr instanceof Expr.Intrinsic i && i.builtin() == Builtin.STREAM_RESTART ? 1 : 0;
                super.expression(expr);
            }
        }.statement(phase.body());
        if (phase.streams.size() > 1
                || vertices.size() != 1
                || streamMentions[0] != streamMentions[1] + appends.size()) {
            return null;
        }
        Variable vertex = vertices.iterator().next();
        Selection selection = new Selection(vertex, wire, null);
        return startsEmpty.getOrDefault(vertex, false) && isRebuilt(phase.body(), selection)
                ? new AppendedVertex(selection, appends)
                : null;
    }

    /** Whether each run of statements up to an {@code Append} builds the vertex without reading an earlier one. */
    private static boolean isRebuilt(Stmt stmt, Selection vertex) {
        Coverage coverage = new Coverage(vertex);
        boolean sequence = stmt instanceof Stmt.Block || stmt instanceof Stmt.Group;
        Coverage head = new Coverage(vertex);
        for (Expr expr : Trees.expressions(stmt)) {
            head.add(Exprs.evaluate(expr));
        }
        boolean rebuilt = !head.readsEarly();
        for (Stmt inner : Trees.statements(stmt)) {
            boolean appends = appends(inner);
            if (appends && appended(inner) == null) {
                rebuilt &= isRebuilt(inner, vertex);
            } else if (!(inner instanceof Stmt.Return)) {
                coverage.add(inner);
            }
            rebuilt &= !coverage.readsEarly();
            coverage = appends || !sequence ? new Coverage(vertex) : coverage;
        }
        return rebuilt;
    }

    private static boolean appends(Stmt stmt) {
        boolean found = appended(stmt) != null;
        for (Stmt inner : Trees.statements(stmt)) {
            found = found || appends(inner);
        }
        return found;
    }

    private static @Nullable Expr appended(Stmt stmt) {
        return stmt instanceof Stmt.Evaluate evaluate
                        && evaluate.expression() instanceof Expr.Intrinsic call
                        && call.builtin() == Builtin.STREAM_APPEND
                ? call.arguments().get(1)
                : null;
    }
}
