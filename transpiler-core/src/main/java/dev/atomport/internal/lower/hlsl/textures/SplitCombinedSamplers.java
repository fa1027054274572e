package dev.atomport.internal.lower.hlsl.textures;

import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * HLSL has textures and samplers but nothing that is both, so a combined sampler becomes one of each with the same
 * binding, also as a parameter or in an array. One that can only be fetched from needs no sampler.
 *
 * <pre>{@code
 * uniform sampler2D albedo; texture(albedo, uv)  =>  Texture2D albedo; SamplerState albedoSampler; albedo.Sample(albedoSampler, uv)
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class SplitCombinedSamplers extends Rewriter {
    private final Map<Variable, Variable> samplers = new HashMap<>();

    public SplitCombinedSamplers() {
        super(Form.TEXTURE);
    }

    private static boolean isFiltered(Type type) {
        return Types.innermost(type) instanceof TextureType texture
                && texture.usage() == TextureType.Usage.COMBINED
                && texture.dimension() != TextureType.Dimension.BUFFER
                && !texture.multisampled();
    }

    private Variable samplerOf(Variable texture) {
        return samplers.computeIfAbsent(texture, unused -> {
            Type sampler = new Type.Sampler(((TextureType) Types.innermost(texture.type())).shadow());
            return new Variable(
                    texture.name()
                            + (texture.name().endsWith("Sampler")
                                            || texture.name().startsWith("sampler")
                                    ? "State"
                                    : "Sampler"),
                    PortNodes.withInnermost(texture.type(), sampler),
                    texture.storage(),
                    texture.origin().derived());
        });
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        Type inner = Types.innermost(variable.type());
        if (inner instanceof StructType && Types.contains(inner, Types::isHandle)) {
            throw HlslWriterProblem.HANDLE_IN_STRUCT.refuse(variable.origin(), variable.name());
        } else if (inner instanceof TextureType texture
                && texture.usage() == TextureType.Usage.COMBINED
                && !isFiltered(inner)) {
            return variable.withType(
                    PortNodes.withInnermost(variable.type(), texture.withUsage(TextureType.Usage.SAMPLED, false)));
        }
        return variable;
    }

    @Override
    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        List<Variable> parameters = new ArrayList<>();
        for (Variable parameter : function.parameters()) {
            parameters.add(variable(parameter));
            if (isFiltered(parameter.type())) {
                parameters.add(samplerOf(parameter));
            }
        }
        return parameters.equals(function.parameters())
                ? function
                : function.withSignature(function.result(), parameters);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Resource resource
                && isFiltered(resource.variable().type())) {
            emit(resource);
            return new Decl.Resource(
                    samplerOf(resource.variable()),
                    resource.binding(),
                    resource.origin().derived());
        }
        return super.declaration(declaration);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Call call) {
            EvaluateOnce once = new EvaluateOnce();
            List<Expr> arguments = split(expressions(call.arguments()), once);
            return once.finish(new Expr.Call(function(call.function()), arguments, call.origin()), call.origin());
        }
        Expr rewritten = super.expression(expr);
        if (rewritten instanceof Expr.Texture lookup
                && isFiltered(lookup.texture().type())
                && lookup.operand(TextureOp.Role.SAMPLER) == null
                && (lookup.op() == TextureOp.SAMPLE
                        || lookup.op() == TextureOp.GATHER
                        || lookup.op() == TextureOp.QUERY_LOD)) {
            EvaluateOnce once = new EvaluateOnce();
            List<TextureOp.Role> roles = new ArrayList<>(lookup.roles());
            roles.add(roles.indexOf(TextureOp.Role.TEXTURE) + 1, TextureOp.Role.SAMPLER);
            List<Expr> operands = split(lookup.operands(), once);
            return once.finish(
                    new Expr.Texture(lookup.op(), roles, operands, lookup.type(), lookup.origin()), lookup.origin());
        }
        return rewritten;
    }

    /** The operands with a sampler after each combined one, whose indices are evaluated once and in their turn. */
    private List<Expr> split(List<Expr> operands, EvaluateOnce once) {
        int lastHeld = -1;
        for (int i = 0; i < operands.size(); i++) {
            lastHeld = isFiltered(operands.get(i).type()) && !EvaluateOnce.isRepeatable(operands.get(i)) ? i : lastHeld;
        }
        boolean effects = operands.subList(0, lastHeld + 1).stream().anyMatch(EvaluateOnce::hasSideEffects);
        List<Expr> result = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = operands.get(i);
            if (isFiltered(operand.type())) {
                Expr texture = i <= lastHeld ? once.place(operand, effects) : operand;
                result.add(texture);
                result.add(sampler(texture));
            } else {
                result.add(
                        effects && i < lastHeld && !Exprs.isPlace(operand)
                                ? once.snapshot(operand, "argument")
                                : operand);
            }
        }
        return result;
    }

    private Expr sampler(Expr texture) {
        if (texture instanceof Expr.Index element) {
            return new Expr.Index(
                    sampler(element.base()), element.index(), element.origin().derived());
        } else if (texture instanceof Expr.Ref ref) {
            return Exprs.ref(samplerOf(ref.variable()), ref.origin());
        }
        throw HlslWriterProblem.NO_HLSL_EQUIVALENT.refuse(texture.origin(), "combined sampler that is not a variable");
    }
}
