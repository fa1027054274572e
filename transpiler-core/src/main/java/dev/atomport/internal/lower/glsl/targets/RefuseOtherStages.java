package dev.atomport.internal.lower.glsl.targets;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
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
import dev.atomport.internal.tree.Node;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Refuses what GLSL does not have in the shader's stage. HLSL minds only what the entry point reaches, so files are full
 * of functions for other stages; GLSL compiles them all, and those are then left out.
 *
 * <p>DXC also takes such code in a branch that it finds dead after inlining. So where the entry point reaches it only under
 * a condition, it is left out with a warning.
 *
 * <pre>{@code void cut(float a) { clip(a); }   ->   (nothing, in a vertex shader)}</pre>
 */
public final class RefuseOtherStages extends Rewriter {
    private final Stage stage;
    private final boolean hasDerivatives;

    private final Shader shader;
    private final Diagnostics diagnostics;
    private @Nullable GuardedCode guarded;

    public RefuseOtherStages(Shader shader, Diagnostics diagnostics) {
        super(Form.SHARED, Form.DISCARD, Form.TEXTURE, Form.INTRINSIC, Form.BARRIER, Form.SYSTEM_VALUE);
        this.shader = shader;
        this.diagnostics = diagnostics;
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
        if (stmt instanceof Stmt.Jump jump && jump.kind() == Stmt.Jump.Kind.DISCARD && stage != Stage.FRAGMENT) {
            leaveOut(stmt, "discard", stmt.origin());
            return new Stmt.Group(List.of(), stmt.origin());
        }
        return super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        Origin origin = expr.origin();
        String missing = missingFrom(expr);
        if (missing != null) {
            leaveOut(expr, missing, origin);
            return expr.type() instanceof Type.None
                    ? new Expr.Sequence(List.of(), null, origin)
                    : GlslExprs.standIn(GlslExprs.filled(expr.type(), 0, origin), expr);
        } else if (expr instanceof Expr.Intrinsic call && call.builtin().feature() == Feature.INTERPOLATION) {
            require(stage == Stage.FRAGMENT, "interpolation", origin);
            if (call.builtin() == Builtin.AT_VERTEX) {
                // Those that can be ported are elements of arrays by now.
                throw GlslPortProblem.NOT_IN_GLSL.refuse(
                        origin,
                        "a way to read at a vertex anything but a nointerpolation scalar or vector that is an input of the entry point itself");
            }
            Expr source = Exprs.root(Exprs.unconverted(call.arguments().get(0)));
            if (!(source instanceof Expr.Ref ref && ref.variable().storage() == Variable.Storage.STAGE_INPUT)) {
                throw GlslPortProblem.NOT_IN_GLSL.refuse(
                        origin, "interpolation of anything but an input of the entry point itself");
            }
        }
        return super.expression(expr);
    }

    private @Nullable String missingFrom(Expr expr) {
        if (GroupIntoQuads.takesDerivatives(expr) && !isPlainSample(expr)) {
            return hasDerivatives ? null : "derivatives";
        } else if (expr instanceof Expr.Barrier barrier && barrier.waitsFor() != Ordering.Scope.INVOCATION) {
            return StageProperty.BARRIERS.holdsFor(stage) ? null : "barriers that wait";
        } else if (expr instanceof Expr.SystemRef system && system.value() == SystemValue.HELPER_INVOCATION) {
            return stage == Stage.FRAGMENT ? null : "helper invocations";
        }
        return stage != Stage.FRAGMENT && Exprs.isCallOf(expr, Builtin.CLIP) ? "discard" : null;
    }

    private void leaveOut(Node node, String what, Origin origin) {
        guarded = guarded == null ? new GuardedCode(shader) : guarded;
        require(guarded.holds(node), what, origin);
        diagnostics.report(GlslPortProblem.BRANCH_ASSUMED_DEAD, origin, StageTable.name(stage), what);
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
