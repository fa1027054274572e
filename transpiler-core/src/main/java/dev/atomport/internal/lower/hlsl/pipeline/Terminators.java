package dev.atomport.internal.lower.hlsl.pipeline;

import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.lower.LiftSequences;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.PipelineOp;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions about the calls that end an invocation, and about the functions that lead to them. */
final class Terminators {
    private final CodeSearch search;

    Terminators(Shader shader) {
        search = new CodeSearch(shader, Terminators::is, Form.PIPELINE);
    }

    static boolean is(Expr expr) {
        return expr instanceof Expr.PipelineCall call && call.op().kind() == PipelineOp.Kind.TERMINATES;
    }

    boolean mayTerminate(FunctionSymbol function) {
        return search.finds(function);
    }

    /** Whether it is a terminator, or a call of a function that may reach one. */
    boolean mayTerminate(@Nullable Expr expr) {
        return expr != null && (is(expr) || (expr instanceof Expr.Call call && mayTerminate(call.function())));
    }

    /** The expression that is all of a statement, or its initialiser. */
    static @Nullable Expr wholeOf(Stmt stmt) {
        return stmt instanceof Stmt.Evaluate evaluate
                ? evaluate.expression()
                : stmt instanceof Stmt.Declare declare ? declare.initialiser() : null;
    }

    /** The shader with each such call the {@link #wholeOf} a statement, so that another statement can follow it. */
    Shader isolate(Shader shader) {
        Shader marked = new Rewriter(Form.FUNCTION, Form.PIPELINE) {
            private @Nullable Expr whole;

            @Override
            protected Stmt statement(Stmt stmt) {
                whole = wholeOf(stmt);
                return super.statement(stmt);
            }

            @Override
            @SuppressWarnings("ReferenceEquality") // the node itself is meant
            protected Expr expression(Expr expr) {
                boolean nested = expr != whole && mayTerminate(expr);
                Expr rewritten = super.expression(expr);
                if (!nested) {
                    return rewritten;
                }
                EvaluateOnce once = new EvaluateOnce();
                if (rewritten.type() instanceof Type.None) {
                    once.add(Exprs.evaluate(rewritten));
                    return once.finish(null, expr.origin().derived());
                }
                return once.finish(once.hold(rewritten, "result"), expr.origin().derived());
            }
        }.rewrite(shader);
        return LiftSequences.run(marked);
    }

    /** Adds the statements after which a function does nothing but return. */
    static void addLast(Stmt stmt, boolean isLast, Set<Stmt> into) {
        List<Stmt> inner = Trees.statements(stmt);
        if (isLast) {
            into.add(stmt);
        }
        boolean inOrder = stmt instanceof Stmt.Block || stmt instanceof Stmt.Group;
        for (int i = 0; i < inner.size(); i++) {
            boolean returns = inOrder
                    && i + 1 < inner.size()
                    && inner.get(i + 1) instanceof Stmt.Return exit
                    && exit.value() == null;
            addLast(
                    inner.get(i),
                    returns || (isLast && (inOrder ? i == inner.size() - 1 : stmt instanceof Stmt.If)),
                    into);
        }
    }
}
