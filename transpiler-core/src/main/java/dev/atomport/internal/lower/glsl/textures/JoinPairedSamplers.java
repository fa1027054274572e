package dev.atomport.internal.lower.glsl.textures;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Declares a texture and a sampler that share a Vulkan binding as the one combined sampler that the host binds there,
 * provided that each is only ever used with the other.
 *
 * <pre>{@code [[vk::binding(1)]] Texture2D t; [[vk::binding(1)]] SamplerState s;   ->   uniform sampler2D t;}</pre>
 */
public final class JoinPairedSamplers extends Rewriter {
    /** Each texture's sampler, and each sampler's texture. */
    private final Map<Variable, Variable> partners = new HashMap<>();

    /** Whether a texture's lookups compare, once one has said. */
    private final Map<Variable, Boolean> compares = new HashMap<>();

    private JoinPairedSamplers(Shader shader) {
        super(Form.TEXTURE);

        Map<List<Integer>, List<Variable>> sharing = new HashMap<>();
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            sharing.computeIfAbsent(
                            List.of(resource.binding().set(), resource.binding().number()), unused -> new ArrayList<>())
                    .add(resource.variable());
        }
        for (List<Variable> pair : sharing.values()) {
            if (pair.size() == 2
                    && (belongTogether(pair.get(0), pair.get(1)) || belongTogether(pair.get(1), pair.get(0)))) {
                partners.put(pair.get(0), pair.get(1));
                partners.put(pair.get(1), pair.get(0));
            }
        }
        if (!partners.isEmpty()) {
            new Survey().shader(shader);
        }
    }

    public static Shader run(Shader shader) {
        if (!shader.needs(Form.TEXTURE)) {
            return shader;
        }
        JoinPairedSamplers pass = new JoinPairedSamplers(shader);
        return pass.partners.isEmpty() ? shader : pass.rewrite(shader);
    }

    private static boolean belongTogether(Variable texture, Variable sampler) {
        return Types.innermost(texture.type()) instanceof TextureType type
                && type.usage() == TextureType.Usage.SAMPLED
                && type.dimension() != TextureType.Dimension.BUFFER
                && Types.innermost(sampler.type()) instanceof Type.Sampler own
                && GlslExprs.withInnermost(texture.type(), own).equals(sampler.type());
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        Variable sampler = partners.get(variable);
        if (sampler == null || !(Types.innermost(variable.type()) instanceof TextureType texture)) {
            return variable;
        }
        boolean shadow = compares.getOrDefault(variable, ((Type.Sampler) Types.innermost(sampler.type())).comparison());
        return variable.withType(
                GlslExprs.withInnermost(variable.type(), texture.withUsage(TextureType.Usage.COMBINED, shadow)));
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        boolean joined = declaration instanceof Decl.Resource resource
                && partners.containsKey(resource.variable())
                && Types.innermost(resource.variable().type()) instanceof Type.Sampler;
        return joined ? null : super.declaration(declaration);
    }

    @Override
    protected Expr expression(Expr expr) {
        return super.expression(
                expr instanceof Expr.Texture lookup && partners.containsKey(GlslExprs.resourceOf(lookup.texture()))
                        ? CombineSamplers.withoutSampler(lookup)
                        : expr);
    }

    /** Parts the pairs of which one half is used without the other. */
    private final class Survey extends Walker {
        Survey() {
            super(Form.TEXTURE);
        }

        @Override
        public void expression(Expr expr) {
            if (expr instanceof Expr.Ref ref) {
                partners.remove(partners.remove(ref.variable()));
            }
            if (!(expr instanceof Expr.Texture lookup) || !usesPair(lookup)) {
                super.expression(expr);
                return;
            }
            for (Expr operand : lookup.operands()) {
                for (Expr value : Types.isHandle(operand.type()) ? GlslExprs.indicesOf(operand) : List.of(operand)) {
                    expression(value);
                }
            }
        }

        private boolean usesPair(Expr.Texture lookup) {
            Variable texture = GlslExprs.resourceOf(lookup.texture());
            Variable partner = partners.get(texture);
            if (texture == null || partner == null) {
                return false;
            }
            boolean reads = lookup.op() == TextureOp.SAMPLE
                    || lookup.op() == TextureOp.GATHER
                    || lookup.op() == TextureOp.FETCH;
            boolean comparing = SpellLookups.compares(lookup);
            if (reads && compares.computeIfAbsent(texture, unused -> comparing) != comparing) {
                return false;
            }
            Expr sampler = lookup.operand(TextureOp.Role.SAMPLER);
            return sampler == null
                    || (partner.equals(GlslExprs.resourceOf(sampler)) && sameElement(lookup.texture(), sampler));
        }

        private boolean sameElement(Expr texture, Expr sampler) {
            return !(texture instanceof Expr.Index a && sampler instanceof Expr.Index b) || same(a.index(), b.index());
        }

        private boolean same(Expr a, Expr b) {
            List<Expr> own = Trees.operands(a);
            List<Expr> others = Trees.operands(b);
            boolean same = own.size() == others.size()
                    && !EvaluateOnce.hasSideEffects(a)
                    && Trees.rebuild(a, others, b.origin()).equals(b);
            for (int i = 0; i < own.size() && same; i++) {
                same = same(own.get(i), others.get(i));
            }
            return same;
        }
    }
}
