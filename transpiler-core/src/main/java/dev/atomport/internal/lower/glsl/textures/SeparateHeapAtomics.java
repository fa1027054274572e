package dev.atomport.internal.lower.glsl.textures;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Variable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives the atomics on a heap's integer images an array of their own at the same binding. An atomic needs a stated format,
 * which the heap's other images of that HLSL type need not have.
 *
 * <pre>{@code imageAtomicAdd(heap[a], p, 1); imageStore(heap[b], p, v);   ->   imageAtomicAdd(heapAtomic[a], p, 1); ...}</pre>
 */
public final class SeparateHeapAtomics extends Rewriter {
    private final Map<Variable, Decl.Resource> heaps = new HashMap<>();
    private final Map<Variable, Variable> twins = new HashMap<>();

    private SeparateHeapAtomics() {
        super(Form.TEXTURE);
    }

    public static Shader run(Shader shader) {
        SeparateHeapAtomics pass = new SeparateHeapAtomics();
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            if (resource.binding().heap()) {
                pass.heaps.put(resource.variable(), resource);
            }
        }
        return pass.heaps.isEmpty() || !shader.needs(Form.ATOMIC) ? shader : pass.rewrite(shader);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr result = super.expression(expr);
        if (result instanceof Expr.Atomic atomic
                && atomic.place() instanceof Expr.Texel texel
                && texel.type().kind().isInteger()
                && texel.image() instanceof Expr.Index element
                && element.base() instanceof Expr.Ref array) {
            Variable twin = twinOf(array.variable());
            if (twin != null) {
                Expr image = new Expr.Index(Exprs.ref(twin, array.origin()), element.index(), element.origin());
                Expr place = new Expr.Texel(image, texel.coordinate(), texel.sample(), texel.type(), texel.origin());
                return new Expr.Atomic(atomic.op(), place, atomic.operands(), atomic.ordering(), atomic.origin());
            }
        }
        return result;
    }

    private @Nullable Variable twinOf(Variable array) {
        Decl.Resource heap = heaps.get(array);
        if (heap != null && !twins.containsKey(array)) {
            Variable twin = array.withName(array.name() + "Atomic");
            twins.put(array, twin);
            emit(new Decl.Resource(twin, heap.binding(), heap.origin()));
        }
        return twins.get(array);
    }
}
