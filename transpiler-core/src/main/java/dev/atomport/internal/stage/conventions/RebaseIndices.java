package dev.atomport.internal.stage.conventions;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.SystemValue;
import org.jspecify.annotations.Nullable;

/**
 * Vulkan's vertex and instance indices count from the draw's base and Direct3D's from zero, so {@code SV_VertexID}
 * becomes {@code gl_VertexIndex - gl_BaseVertex}. OpenGL's {@code gl_InstanceID} counts from zero already.
 */
@Contract(accepts = Form.SPELLED)
final class RebaseIndices extends Rewriter {
    private final Language from;
    private final GlslTarget target;

    RebaseIndices(Language from, GlslTarget target) {
        super(Form.SYSTEM_VALUE);
        this.from = from;
        this.target = target;
    }

    @Override
    protected Expr expression(Expr expr) {
        BinaryOp op = from == Language.HLSL ? BinaryOp.SUBTRACT : BinaryOp.ADD;
        BinaryOp inverse = from == Language.HLSL ? BinaryOp.ADD : BinaryOp.SUBTRACT;
        if (expr instanceof Expr.Binary binary
                && binary.op() == inverse
                && binary.right() instanceof Expr.SystemRef right
                && baseOf(binary.left()) == right.value()) {
            return Trees.withOrigin(binary.left(), expr.origin());
        }
        SystemValue base = baseOf(expr);
        if (base == null) {
            return super.expression(expr);
        }
        Origin at = expr.origin().derived();
        return Exprs.binary(
                op, Trees.withOrigin(expr, at), new Expr.SystemRef(base, false, null, Type.INT, at), expr.origin());
    }

    private @Nullable SystemValue baseOf(Expr expr) {
        if (!(expr instanceof Expr.SystemRef index)) {
            return null;
        } else if (index.value() == SystemValue.INSTANCE_INDEX) {
            boolean openGl = from == Language.HLSL
                    ? target != GlslTarget.VULKAN
                    : expr.origin().first().is("gl_InstanceID");
            return openGl ? null : SystemValue.BASE_INSTANCE;
        }
        return index.value() == SystemValue.VERTEX_INDEX ? SystemValue.BASE_VERTEX : null;
    }
}
