package dev.atomport.internal.lower.glsl.textures;

import dev.atomport.GlslTarget;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Problem;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.lower.glsl.targets.FreeBindings;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Joins each texture with its sampler, since OpenGL and OpenGL ES have neither on its own. A texture keeps its name and
 * binding for the first sampler that it is used with, and is declared again for each further one.
 *
 * <pre>{@code Texture2D t; SamplerState s; t.Sample(s, uv)   ->   uniform sampler2D t; texture(t, uv)}</pre>
 */
public final class CombineSamplers extends Rewriter {
    private final GlslTarget target;
    private final Diagnostics diagnostics;
    private final FreeBindings units;
    private final Map<Variable, Map<Sampling, Variable>> pairs = new HashMap<>();

    /** A sampler, or one element of an array of them, as a lookup uses it. */
    private record Sampling(Variable sampler, long element, boolean compares) {
        String name() {
            return element < 0 ? sampler.name() : sampler.name() + "[" + element + "]";
        }
    }

    private CombineSamplers(Shader shader, GlslTarget target, Diagnostics diagnostics) {
        super(Form.TEXTURE);

        this.target = target;
        this.diagnostics = diagnostics;
        this.units = new FreeBindings(shader, CombineSamplers::isSampled);
        new Walker(Form.TEXTURE) {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Texture lookup) {
                    pair(lookup);
                }
                super.expression(expr);
            }
        }.shader(shader);
    }

    public static Shader run(Shader shader, GlslTarget target, Diagnostics diagnostics) {
        Shader branched = BranchOnSamplers.run(shader);
        return new CombineSamplers(branched, target, diagnostics).rewrite(branched);
    }

    private static boolean isSampled(Type type) {
        return type instanceof TextureType texture && texture.usage() == TextureType.Usage.SAMPLED;
    }

    /** The combined sampler for a lookup that has a sampler with a constant index. */
    private @Nullable Variable pair(Expr.Texture lookup) {
        Expr handle = lookup.operand(TextureOp.Role.SAMPLER);
        Variable sampler = handle == null ? null : GlslExprs.resourceOf(handle);
        Variable texture = GlslExprs.resourceOf(lookup.texture());
        OptionalLong element =
                handle instanceof Expr.Index index ? Constants.integer(index.index()) : OptionalLong.of(-1);
        if (sampler == null || texture == null || element.isEmpty()) {
            return null;
        }
        Map<Sampling, Variable> known = pairs.computeIfAbsent(texture, unused -> new LinkedHashMap<>());
        Sampling sampling = new Sampling(sampler, element.getAsLong(), SpellLookups.compares(lookup));
        return known.computeIfAbsent(
                sampling, unused -> combined(texture, sampling.compares(), known.isEmpty() ? null : sampler.name()));
    }

    private static Variable combined(Variable texture, boolean compares, @Nullable String suffix) {
        TextureType own = (TextureType) Types.innermost(texture.type());
        Type type = GlslExprs.withInnermost(texture.type(), own.withUsage(TextureType.Usage.COMBINED, compares));
        return suffix == null
                ? texture.withType(type)
                : new Variable(
                        texture.name() + Spellings.capitalised(suffix),
                        type,
                        Variable.Storage.RESOURCE,
                        texture.origin().derived());
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        if (!isSampled(Types.innermost(variable.type()))) {
            return variable;
        }
        Map<Sampling, Variable> known = pairs.get(variable);
        return known == null
                ? combined(variable, false, null)
                : known.values().iterator().next();
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (!(declaration instanceof Decl.Resource resource)) {
            return super.declaration(declaration);
        } else if (Types.innermost(resource.variable().type()) instanceof Type.Sampler) {
            return null;
        }
        Variable texture = resource.variable();
        Decl last = new Decl.Resource(variable(texture), resource.binding(), resource.origin());
        for (Map.Entry<Sampling, Variable> pair :
                pairs.getOrDefault(texture, Map.of()).entrySet()) {
            boolean first = pair.getValue().equals(variable(texture));
            int unit = first ? resource.binding().number() : units.take(texture);
            Problem problem = first ? GlslPortProblem.SAMPLER_COMBINED : GlslPortProblem.TEXTURE_DUPLICATED;
            diagnostics.report(
                    problem, texture.origin(), texture.name(), pair.getKey().name(), unit);
            if (!first) {
                emit(last);
                last = new Decl.Resource(
                        pair.getValue(),
                        resource.binding().at(0, unit),
                        resource.origin().derived());
            }
        }
        return last;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (!(expr instanceof Expr.Texture lookup)) {
            return super.expression(expr);
        }
        int position = lookup.roles().indexOf(TextureOp.Role.SAMPLER);
        if (position < 0) {
            Expr rewritten = super.expression(expr);
            return lookup.op() == TextureOp.FETCH ? withoutComparison((Expr.Texture) rewritten, lookup) : rewritten;
        }
        Variable combined = pair(lookup);
        if (combined == null) {
            throw GlslPortProblem.SAMPLER_INDEX_NOT_CONSTANT.refuse(
                    lookup.operands().get(position).origin(),
                    GlslPortProblem.nameOf(target),
                    BranchOnSamplers.MOST_SAMPLERS);
        }
        return through(combined, (Expr.Texture) super.expression(withoutSampler(lookup)));
    }

    static Expr.Texture withoutSampler(Expr.Texture lookup) {
        List<TextureOp.Role> roles = new ArrayList<>(lookup.roles());
        List<Expr> operands = new ArrayList<>(lookup.operands());
        int position = roles.indexOf(TextureOp.Role.SAMPLER);
        if (position >= 0) {
            roles.remove(position);
            operands.remove(position);
        }
        return new Expr.Texture(lookup.op(), roles, operands, lookup.type(), lookup.origin());
    }

    /** A fetch cannot go through a sampler that compares. */
    private Expr withoutComparison(Expr.Texture fetch, Expr.Texture source) {
        if (!((TextureType) fetch.texture().type()).shadow()) {
            return fetch;
        }
        for (Map.Entry<Sampling, Variable> pair : pairs.getOrDefault(GlslExprs.resourceOf(source.texture()), Map.of())
                .entrySet()) {
            if (!pair.getKey().compares()) {
                return through(pair.getValue(), fetch);
            }
        }
        throw GlslPortProblem.GLSL_TARGET_LACKS.refuse(
                fetch.origin(),
                GlslPortProblem.nameOf(target),
                "loads from a texture that is only sampled with comparison",
                "a second texture, or Vulkan");
    }

    private static Expr through(Variable combined, Expr.Texture lookup) {
        List<Expr> operands = new ArrayList<>(lookup.operands());
        Expr texture = lookup.texture();
        Expr handle = GlslExprs.indexed(combined, GlslExprs.indicesOf(texture), texture.origin());
        operands.set(lookup.roles().indexOf(TextureOp.Role.TEXTURE), Trees.withOrigin(handle, texture.origin()));
        return Trees.withOperands(lookup, operands);
    }
}
