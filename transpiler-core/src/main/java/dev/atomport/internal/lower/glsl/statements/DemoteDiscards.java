package dev.atomport.internal.lower.glsl.statements;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.stage.normalise.GroupIntoQuads;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.builtins.Feature;
import java.util.List;

/**
 * Lets a discarded pixel go on as a helper for its quad, as it does in Direct3D; GLSL's {@code discard} may end it. That
 * takes an extension, so it is done only for a shader that reads its quad's values or asks who is a helper, and under
 * {@code --exact} for any that takes derivatives.
 *
 * <pre>{@code discard; IsHelperLane()   ->   demote; helperInvocationEXT()}</pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
public final class DemoteDiscards extends Rewriter {
    private DemoteDiscards() {
        super(Form.DISCARD, Form.SYSTEM_VALUE);
    }

    /** Ask before built-ins are written out, which hides some quad operations and makes {@code clip} a discard. */
    public static boolean areHelpersNoticed(Shader shader, boolean exact) {
        return shader.stage() == Stage.FRAGMENT
                && CodeSearch.reached(
                                shader,
                                expr -> ExcludeHelperLanes.asksForHelper(expr)
                                        || (expr instanceof Expr.Intrinsic call
                                                && call.builtin().feature() == Feature.SUBGROUP_QUAD)
                                        || (exact && GroupIntoQuads.takesDerivatives(expr)),
                                Form.INTRINSIC,
                                Form.SYSTEM_VALUE,
                                Form.TEXTURE)
                        != null;
    }

    public static Shader run(Shader shader) {
        return !shader.holds(Form.DISCARD) ? shader : new DemoteDiscards().rewrite(shader);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        return stmt instanceof Stmt.Jump jump && jump.kind() == Stmt.Jump.Kind.DISCARD
                ? new Stmt.Jump(Stmt.Jump.Kind.DEMOTE, stmt.origin())
                : super.statement(stmt);
    }

    /** {@code gl_HelperInvocation} need not change when an invocation is demoted. */
    @Override
    protected Expr expression(Expr expr) {
        return ExcludeHelperLanes.asksForHelper(expr)
                ? GlslExprs.memoryCall("helperInvocationEXT", List.of(), Effect.READS, Type.BOOL, expr.origin())
                : super.expression(expr);
    }
}
