package dev.atomport.internal.lower.glsl.textures;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Gives each lookup a sampler with a constant index, for the targets that bind a texture together with its sampler.
 *
 * <pre>{@code t.Sample(s[i], uv)   ->   i == 0 ? t.Sample(s[0], uv) : t.Sample(s[1], uv)}</pre>
 */
final class BranchOnSamplers extends Rewriter {
    /** Each takes a texture unit, of which a stage is sure to have 16. */
    static final int MOST_SAMPLERS = 8;

    private BranchOnSamplers() {
        super(Form.TEXTURE);
    }

    static Shader run(Shader shader) {
        return new BranchOnSamplers().rewrite(shader);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Texture lookup)
                || !(lookup.operand(TextureOp.Role.SAMPLER) instanceof Expr.Index sampler)
                || !(sampler.base().type() instanceof Type.Array samplers && samplers.isSized())
                || samplers.length() > MOST_SAMPLERS
                || Constants.integer(sampler.index()).isPresent()) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        int position = lookup.roles().indexOf(TextureOp.Role.SAMPLER);
        List<Expr> operands = new ArrayList<>(lookup.operands());
        operands.set(position, sampler.index());
        // Operands are held so that lookups within lookups are not copied again and again; offsets must stay constants.
        operands.replaceAll(operand -> Types.isHandle(operand.type())
                ? once.place(operand, false)
                : Constants.evaluate(operand) != null ? operand : once.value(operand, "operand"));
        Expr index = operands.get(position);
        Expr result = null;
        for (int i = samplers.length() - 1; i >= 0; i--) {
            operands.set(position, Exprs.index(sampler.base(), i));
            Expr own = Trees.rebuild(lookup, operands, expr.origin().derived());
            result = result == null
                    ? own
                    : new Expr.Ternary(GlslExprs.operator(BinaryOp.EQUAL, index, i), own, result, own.origin());
        }
        return GlslExprs.finish(once, Objects.requireNonNull(result), expr);
    }
}
