package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes an {@code out} parameter {@code inout} if the function may leave some of it unwritten and a caller passes a place that
 * may hold a value. DXC hands over the caller's own variable, which keeps that value, while a copy would come back undefined.
 *
 * <p>{@code void setId(out Hit hit) { hit.id = 1; }} becomes {@code void setId(inout Hit hit) { hit.id = 1; }}.
 */
public final class KeepUnwrittenParts extends Rewriter {
    private final Set<Variable> kept;

    private KeepUnwrittenParts(Set<Variable> kept) {
        super(Form.WRITTEN_BACK);
        this.kept = kept;
    }

    /** With {@code keepsHeaders}, a header's function may have callers that this shader lacks. */
    public static Shader run(Shader shader, boolean keepsHeaders) {
        if (!shader.needs(Form.WRITTEN_BACK)) {
            return shader;
        }
        Callers callers = new Callers(new DefiniteWrites(shader));
        callers.shader(shader);
        for (Decl.Function function : keepsHeaders ? shader.all(Decl.Function.class) : List.<Decl.Function>of()) {
            // An entry point's parameters, which have semantics, are passed by no caller.
            if (function.body() != null && function.origin().inHeader() && !shader.isEntry(function.symbol())) {
                function.symbol().parameters().stream()
                        .filter(parameter -> parameter.io() == null)
                        .forEach(parameter -> callers.pass(function.symbol(), parameter, null));
            }
        }
        Set<Variable> kept = new HashSet<>();
        while (!callers.givenValues.isEmpty()) {
            Variable parameter = callers.givenValues.remove();
            if (kept.add(parameter)) {
                callers.givenValues.addAll(callers.handedOn.getOrDefault(parameter, List.of()));
            }
        }
        return kept.isEmpty() ? shader : new KeepUnwrittenParts(kept).rewrite(shader);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return kept.contains(variable) ? variable.withStorage(Variable.Storage.INOUT_PARAMETER) : variable;
    }

    /** Finds what the calls pass to the parameters that may be left unwritten. */
    private static final class Callers extends Walker {
        private final DefiniteWrites writes;
        private final Deque<Variable> givenValues = new ArrayDeque<>();
        /** For an {@code out} parameter, those that it is passed to as it came. */
        private final Map<Variable, List<Variable>> handedOn = new HashMap<>();
        /** The variables that nothing has written yet, each with the number of loops round its declaration. */
        private final Map<Variable, Integer> fresh = new HashMap<>();

        private int loops;

        Callers(DefiniteWrites writes) {
            this.writes = writes;
        }

        @Override
        public void declaration(Decl declaration) {
            if (declaration.holds(Form.WRITTEN_BACK)) {
                super.declaration(declaration);
            }
        }

        @Override
        public void variable(Variable variable) {
            if (variable.storage() == Variable.Storage.OUT_PARAMETER) {
                fresh.put(variable, 0);
            }
        }

        @Override
        public void statement(Stmt stmt) {
            int loop = Trees.isLoop(stmt) ? 1 : 0;
            loops += loop;
            super.statement(stmt);
            loops -= loop;
            if (stmt instanceof Stmt.Declare declare && declare.initialiser() == null) {
                fresh.put(declare.variable(), loops);
            }
        }

        @Override
        public void expression(Expr expr) {
            super.expression(expr);
            List<Expr> operands = Trees.operands(expr);
            for (int i = 0; i < operands.size(); i++) {
                if (Trees.writesOperand(expr, i)) {
                    Variable root = Exprs.root(operands.get(i)) instanceof Expr.Ref ref ? ref.variable() : null;
                    boolean isFresh = Objects.equals(fresh.remove(root), loops);
                    if (expr instanceof Expr.Call call) {
                        pass(call.function(), call.function().parameters().get(i), isFresh ? root : null);
                    }
                }
            }
        }

        private void pass(FunctionSymbol function, Variable parameter, @Nullable Variable unwritten) {
            if (parameter.storage() != Variable.Storage.OUT_PARAMETER
                    || !HlslTypeResolver.isData(parameter.type())
                    || writes.overwrites(function, parameter)) {
                return;
            }
            if (unwritten == null) {
                givenValues.add(parameter);
            } else {
                handedOn.computeIfAbsent(unwritten, key -> new ArrayList<>()).add(parameter);
            }
        }
    }
}
