package dev.atomport.internal.lower.hlsl.textures;

import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * In GLSL the lookup says whether a sampler compares, and in HLSL its type does, so each gets the type that its uses ask
 * for.
 *
 * <pre>{@code
 * uniform sampler s; texture(sampler2DShadow(depth, s), p)  =>  SamplerComparisonState s;
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class TypeComparisonSamplers extends Rewriter {
    private final HandleGroups groups;
    private final Set<Variable> comparing = new HashSet<>();
    private final Set<Variable> filtering = new HashSet<>();

    public TypeComparisonSamplers(Shader shader) {
        super(Form.TEXTURE);
        groups = new HandleGroups(shader);
        new Walker(Form.TEXTURE) {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Texture lookup && samplerOf(lookup) != null) {
                    (TextureLookup.compares(lookup) ? comparing : filtering).add(samplerOf(lookup));
                }
                super.expression(expr);
            }
        }.shader(shader);
    }

    /** The sampler whose type a lookup decides, if any. */
    static @Nullable Variable samplerOf(Expr.Texture lookup) {
        Expr sampler = lookup.operand(TextureOp.Role.SAMPLER);
        return sampler != null && (lookup.op() == TextureOp.SAMPLE || lookup.op() == TextureOp.GATHER)
                ? PortNodes.rootVariable(sampler)
                : null;
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        if (!(Types.innermost(variable.type()) instanceof Type.Sampler declared)) {
            return variable;
        }
        List<Variable> group = groups.groupOf(variable);
        boolean compares = !Collections.disjoint(comparing, group);
        boolean filters = !Collections.disjoint(filtering, group);
        if (compares && filters) {
            throw HlslWriterProblem.SAMPLER_USED_BOTH_WAYS.refuse(variable.origin(), variable.name());
        }
        return compares == filters || compares == declared.comparison()
                ? variable
                : variable.withType(PortNodes.withInnermost(variable.type(), new Type.Sampler(compares)));
    }
}
