package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.lower.glsl.ExprFinder;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.ResourceUsage;
import dev.atomport.internal.lower.glsl.ResourceUsage.Use;
import dev.atomport.internal.lower.glsl.textures.InsertInterlock;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes memory coherent where HLSL promises that without the word. A device barrier publishes any UAV to the rest of
 * the group, and a rasterizer-ordered view is coherent by nature, but GLSL's barriers only order what is {@code coherent}
 * (GLSL 4.60, 8.17).
 *
 * <pre>{@code RWBuffer<uint> b; b[i] = x; DeviceMemoryBarrier(); y = b[j];   ->   coherent uniform uimageBuffer b;}</pre>
 */
public final class MarkCoherent extends Rewriter {
    private final @Nullable ResourceUsage fenced;

    private MarkCoherent(@Nullable ResourceUsage fenced) {
        super(Form.RESOURCE);

        this.fenced = fenced;
    }

    public static Shader run(Shader shader) {
        Expr fence = ExprFinder.reached(
                shader,
                expr -> expr instanceof Expr.Barrier barrier
                        && (barrier.fence().memory().contains(Ordering.Memory.BUFFER)
                                || barrier.fence().memory().contains(Ordering.Memory.IMAGE)),
                Form.BARRIER);
        if (fence == null && !GlslExprs.declares(shader, InsertInterlock::isOrdered)) {
            return shader;
        }
        return new MarkCoherent(fence == null ? null : new ResourceUsage(shader)).rewrite(shader);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        if (variable.storage() != Variable.Storage.RESOURCE) {
            return variable;
        }
        Set<Use> uses = fenced == null ? Set.of() : fenced.of(variable);
        boolean communicates = uses.contains(Use.WRITTEN)
                ? uses.contains(Use.READ) || uses.contains(Use.ATOMIC)
                : uses.contains(Use.READ) && uses.contains(Use.ATOMIC);
        return communicates || InsertInterlock.isOrdered(Types.innermost(variable.type()))
                ? GlslExprs.withQualifier(variable, Qualifier.COHERENT)
                : variable;
    }
}
