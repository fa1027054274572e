package dev.atomport.internal.stage.normalise;

import dev.atomport.internal.analysis.Effects;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A variable that is all that is appended to a stream, and that is assigned in full before each {@code Append}. */
record AppendedVertex(Selection selection, List<Stmt> appends) {
    /** The vertex of a stream, or null if it has none of that kind. */
    static @Nullable AppendedVertex find(Shader shader, Variable stream, Varying varying) {
        Survey survey = new Survey(stream.type());
        survey.shader(shader);
        if (survey.vertices.size() != 1 || survey.appends.size() != survey.calls) {
            return null;
        }
        Variable vertex = survey.vertices.iterator().next();
        Selection selection = new Selection(vertex, varying, null);
        SideEffects sideEffects = new SideEffects(shader);
        boolean rebuilt = survey.startEmpty.contains(vertex);
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            rebuilt = rebuilt && (function.body() == null || isRebuilt(function.body(), selection, sideEffects));
        }
        return rebuilt ? new AppendedVertex(selection, survey.appends) : null;
    }

    /** Whether each run of statements between two that emit reads only what it has assigned itself. */
    private static boolean isRebuilt(Stmt stmt, Selection vertex, SideEffects sideEffects) {
        DefiniteAssignment head = new DefiniteAssignment(vertex, false);
        Trees.expressions(stmt).forEach(expr -> head.add(Exprs.evaluate(expr)));
        boolean rebuilt = !head.readsEarly();
        boolean sequence = stmt instanceof Stmt.Block || stmt instanceof Stmt.Group;
        DefiniteAssignment coverage = new DefiniteAssignment(vertex, false);
        for (Stmt inner : Trees.statements(stmt)) {
            boolean emits = sideEffects.of(inner).has(Effects.Kind.EMITS);
            if (emits && !(inner instanceof Stmt.Evaluate)) {
                rebuilt &= isRebuilt(inner, vertex, sideEffects);
            } else {
                coverage.add(inner);
            }
            rebuilt &= !coverage.readsEarly();
            coverage = (emits || !sequence) ? new DefiniteAssignment(vertex, false) : coverage;
        }
        return rebuilt;
    }

    private static final class Survey extends Walker {
        private final Type stream;
        private final List<Stmt> appends = new ArrayList<>();
        private final Set<Variable> vertices = new HashSet<>();
        private final Set<Variable> startEmpty = new HashSet<>();
        private int calls;

        Survey(Type stream) {
            this.stream = stream;
        }

        @Override
        public void declaration(Decl declaration) {
            if (declaration instanceof Decl.Global global) {
                declare(global.variable(), global.initialiser());
            }
            super.declaration(declaration);
        }

        @Override
        public void statement(Stmt stmt) {
            if (stmt instanceof Stmt.Evaluate evaluate && appended(evaluate.expression()) instanceof Expr.Ref ref) {
                appends.add(stmt);
                vertices.add(ref.variable());
            } else if (stmt instanceof Stmt.Declare declare) {
                declare(declare.variable(), declare.initialiser());
            }
            super.statement(stmt);
        }

        @Override
        public void expression(Expr expr) {
            calls += appended(expr) == null ? 0 : 1;
            super.expression(expr);
        }

        private void declare(Variable variable, @Nullable Expr initialiser) {
            if (initialiser == null || SourceInterface.isZero(initialiser)) {
                startEmpty.add(variable);
            }
        }

        private @Nullable Expr appended(Expr expr) {
            return expr instanceof Expr.Intrinsic call
                            && call.builtin() == Builtin.STREAM_APPEND
                            && call.arguments().get(0).type().equals(stream)
                    ? call.arguments().get(1)
                    : null;
        }
    }
}
