package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.AtomicOp;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the structured buffers that are only a counter: nothing happens to them but atomic additions to element 0. Each is
 * a plain {@code uint} in its block, like a hidden counter, which is what it was if the HLSL is itself a port.
 */
final class CounterBuffers extends Walker {
    private final Set<Variable> counted = new HashSet<>();
    private final Set<Variable> usedOtherwise = new HashSet<>();

    private CounterBuffers() {
        super(Form.BUFFER);
    }

    static Set<Variable> find(Shader shader) {
        CounterBuffers finder = new CounterBuffers();
        // A module does not show all uses.
        if (shader.hasEntry() && shader.needs(Form.ATOMIC)) {
            finder.shader(shader);
        }
        finder.counted.removeAll(finder.usedOtherwise);
        return finder.counted;
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Atomic atomic
                && atomic.op() == AtomicOp.ADD
                && atomic.place() instanceof Expr.Index element
                && element.type().equals(Type.UINT)
                && isPlainZero(element.index())
                && element.base() instanceof Expr.Contents contents
                && contents.bufferType().kind() == BufferType.Kind.STRUCTURED
                && contents.buffer() instanceof Expr.Ref buffer
                && !buffer.variable().origin().inHeader()) {
            counted.add(buffer.variable());
            expression(atomic.operands().get(0));
            return;
        } else if (expr instanceof Expr.Ref ref) {
            usedOtherwise.add(ref.variable());
        }
        super.expression(expr);
    }

    private static boolean isPlainZero(Expr index) {
        return Exprs.unconverted(index) instanceof Expr.Literal literal
                && literal.value() == 0
                && literal.origin().first().expansion() == null;
    }
}
