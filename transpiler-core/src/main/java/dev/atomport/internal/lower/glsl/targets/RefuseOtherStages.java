package dev.atomport.internal.lower.glsl.targets;

import dev.atomport.Stage;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.stage.normalise.GroupIntoQuads;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.builtins.TextureOp;
import org.jspecify.annotations.Nullable;

/**
 * Refuses what GLSL does not have in the shader's stage. HLSL minds only what the entry point reaches, so files are full
 * of functions for other stages; GLSL compiles them all, and those are then left out.
 *
 * <pre>{@code void cut(float a) { clip(a); }   ->   (nothing, in a vertex shader)}</pre>
 */
public final class RefuseOtherStages extends Rewriter {
    private final Stage stage;
    private final boolean hasDerivatives;

    public RefuseOtherStages(Shader shader) {
        super(Form.SHARED, Form.DISCARD, Form.TEXTURE, Form.INTRINSIC, Form.BARRIER, Form.SYSTEM_VALUE);

        stage = shader.stage();
        hasDerivatives = stage == Stage.FRAGMENT
                || (StageProperty.DERIVATIVES.holdsFor(stage) && GlslExprs.reachedDerivative(shader) != null);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global && global.variable().storage() == Variable.Storage.SHARED) {
            require(
                    StageProperty.WORKGROUP.holdsFor(stage),
                    "shared memory",
                    global.variable().origin());
        }
        return super.declaration(declaration);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Jump jump && jump.kind() == Stmt.Jump.Kind.DISCARD) {
            require(stage == Stage.FRAGMENT, "discard", stmt.origin());
        }
        return super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        Origin origin = expr.origin();
        if (GroupIntoQuads.takesDerivatives(expr) && !isPlainSample(expr)) {
            require(hasDerivatives, "derivatives", origin);
        } else if (expr instanceof Expr.Barrier barrier && barrier.waitsFor() != Ordering.Scope.INVOCATION) {
            require(StageProperty.BARRIERS.holdsFor(stage), "barriers that wait", origin);
        } else if (expr instanceof Expr.SystemRef system && system.value() == SystemValue.HELPER_INVOCATION) {
            require(stage == Stage.FRAGMENT, "helper invocations", origin);
        } else if (Exprs.isCallOf(expr, Builtin.CLIP)) {
            require(stage == Stage.FRAGMENT, "discard", origin);
        } else if (expr instanceof Expr.Intrinsic call && call.builtin().feature() == Feature.INTERPOLATION) {
            require(stage == Stage.FRAGMENT, "interpolation", origin);
            Expr source = Exprs.root(Exprs.unconverted(call.arguments().get(0)));
            if (!(source instanceof Expr.Ref ref && ref.variable().storage() == Variable.Storage.STAGE_INPUT)) {
                throw GlslPortProblem.NOT_IN_GLSL.refuse(
                        origin, "interpolation of anything but an input of the entry point itself");
            }
        }
        return super.expression(expr);
    }

    /** Whether it is a lookup that GLSL has in every stage. */
    private static boolean isPlainSample(Expr expr) {
        return expr instanceof Expr.Texture lookup
                && lookup.op() == TextureOp.SAMPLE
                && lookup.operand(TextureOp.Role.BIAS) == null
                && lookup.operand(TextureOp.Role.MIN_LOD) == null;
    }

    private void require(boolean available, String what, Origin origin) {
        if (!available) {
            throw GlslPortProblem.NOT_IN_GLSL.refuse(origin, what + " in this " + StageTable.name(stage) + " shader");
        }
    }
}
