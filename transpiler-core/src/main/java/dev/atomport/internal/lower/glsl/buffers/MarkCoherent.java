package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.analysis.SideEffects.Use;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.textures.InsertInterlock;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.Map;
import java.util.Set;

/**
 * Makes memory coherent where HLSL promises that without the word. A device barrier publishes any UAV to the rest of
 * the group, and a rasterizer-ordered view is coherent by nature, but GLSL's barriers only order what is {@code coherent}
 * (GLSL 4.60, 8.17).
 *
 * <pre>{@code RWBuffer<uint> b; b[i] = x; DeviceMemoryBarrier(); y = b[j];   ->   coherent uniform uimageBuffer b;}</pre>
 */
public final class MarkCoherent extends Rewriter {
    private final Map<Variable, Set<Use>> fenced;

    private final Decisions decisions;

    private MarkCoherent(Map<Variable, Set<Use>> fenced, Decisions decisions) {
        super(Form.RESOURCE);
        this.decisions = decisions;
        this.fenced = fenced;
    }

    public static Shader run(Shader shader, Decisions decisions) {
        Expr fence = CodeSearch.reached(
                shader,
                expr -> expr instanceof Expr.Barrier barrier
                        && (barrier.fence().memory().contains(Ordering.Memory.BUFFER)
                                || barrier.fence().memory().contains(Ordering.Memory.IMAGE)),
                Form.BARRIER);
        if (fence == null && !decisions.sharesHeaders() && !GlslExprs.declares(shader, InsertInterlock::isOrdered)) {
            return shader;
        }
        return new MarkCoherent(fence == null ? Map.of() : SideEffects.onResources(shader), decisions).rewrite(shader);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        if (variable.storage() != Variable.Storage.RESOURCE) {
            return variable;
        }
        Set<Use> uses = fenced.getOrDefault(variable, Set.of());
        boolean communicates = uses.contains(Use.WRITTEN)
                ? uses.contains(Use.READ) || uses.contains(Use.ATOMIC)
                : uses.contains(Use.READ) && uses.contains(Use.ATOMIC);
        return decisions.isUsed("across a barrier", variable.origin(), variable.name(), communicates)
                        || InsertInterlock.isOrdered(Types.innermost(variable.type()))
                ? variable.with(Qualifier.COHERENT)
                : variable;
    }
}
