package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out the results of {@code GetDimensions} that nothing reads, with their variables. HLSL makes a shader take them
 * all, and GLSL asks for each on its own.
 *
 * <pre>{@code uint n, stride; b.GetDimensions(n, stride);   ->   uint n; n = b.length();}</pre>
 */
public final class DropUnreadDimensions extends Rewriter {
    private final Set<Variable> unread = new HashSet<>();

    private final Diagnostics diagnostics;

    private DropUnreadDimensions(Shader shader, Diagnostics diagnostics) {
        super(Form.LOCAL);
        this.diagnostics = diagnostics;
        Set<Variable> needed = new HashSet<>();
        new Walker(Form.LOCAL) {
            @Override
            public void statement(Stmt stmt) {
                Variable result = resultOf(stmt);
                if (result != null) {
                    unread.add(result);
                    expression(Trees.operands(Trees.expressions(stmt).get(0)).get(1));
                    return;
                } else if (stmt instanceof Stmt.Declare declare && declare.initialiser() != null) {
                    needed.add(declare.variable());
                }
                super.statement(stmt);
            }

            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Ref ref) {
                    needed.add(ref.variable());
                }
                super.expression(expr);
            }
        }.shader(shader);
        unread.removeAll(needed);
    }

    public static Shader run(Shader shader, Diagnostics diagnostics) {
        if (!shader.needs(Form.LENGTH, Form.TEXTURE)) {
            return shader;
        }
        DropUnreadDimensions pass = new DropUnreadDimensions(shader, diagnostics);
        return pass.unread.isEmpty() ? shader : pass.rewrite(shader);
    }

    /** The local that a statement sets to a size, a stride or a count of levels or samples, where the source wrote no assignment. */
    private static @Nullable Variable resultOf(Stmt stmt) {
        if (!(stmt instanceof Stmt.Evaluate evaluate)
                || !(evaluate.expression() instanceof Expr.Assign assign)
                || assign.origin().exact()) {
            return null;
        }
        Expr value = Exprs.unconverted(assign.value());
        boolean dimension = (value instanceof Expr.Literal && !value.origin().exact())
                || (value instanceof Expr.Texture query
                        && (query.op() == TextureOp.SIZE
                                || query.op() == TextureOp.LEVELS
                                || query.op() == TextureOp.SAMPLES));
        return dimension
                        && !EvaluateOnce.hasSideEffects(value)
                        && assign.target() instanceof Expr.Ref ref
                        && ref.variable().storage() == Variable.Storage.LOCAL
                ? ref.variable()
                : null;
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        Variable variable = stmt instanceof Stmt.Declare declare ? declare.variable() : resultOf(stmt);
        if (variable == null || !unread.contains(variable)) {
            return super.statement(stmt);
        } else if (stmt instanceof Stmt.Declare && variable.origin().exact()) {
            diagnostics.report(GlslPortProblem.DIMENSION_LEFT_OUT, variable.origin(), variable.name());
        }
        return new Stmt.Group(List.of(), stmt.origin());
    }
}
