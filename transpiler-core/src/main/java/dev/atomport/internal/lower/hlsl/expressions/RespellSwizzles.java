package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * HLSL names components by {@code xyzw} or {@code rgba}, but not by {@code stpq}. And where a lowering took components of
 * a swizzle, one swizzle says both. DXC's SPIR-V drops a store to an element of a swizzle, so the vector itself is indexed.
 *
 * <pre>{@code
 * uv.st    =>  uv.xy
 * v.zx[i]  =>  v[int2(2, 0)[i]]
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class RespellSwizzles extends Rewriter {

    public RespellSwizzles() {
        super(Form.SWIZZLE);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (rewritten instanceof Expr.Index element) {
            return withoutSwizzle(element);
        }
        return rewritten instanceof Expr.Swizzle swizzle ? respelled(swizzle) : rewritten;
    }

    private static Expr withoutSwizzle(Expr.Index element) {
        if (!(element.base() instanceof Expr.Swizzle swizzle) || !Exprs.isPlace(swizzle)) {
            return element;
        }
        OptionalLong known = Exprs.unconverted(element.index()) instanceof Expr.Literal
                ? Constants.integer(element.index())
                : OptionalLong.empty();
        if (known.isPresent() && known.getAsLong() < swizzle.letters().length()) {
            int position = (int) known.getAsLong();
            return new Expr.Swizzle(
                    swizzle.base(), swizzle.letters().substring(position, position + 1), element.origin());
        } else if (!(swizzle.base().type() instanceof Type.Vector)) {
            return element;
        }
        Origin origin = element.origin().derived();
        List<Expr> components = new ArrayList<>();
        boolean inOrder = true;
        for (int i = 0; i < swizzle.letters().length(); i++) {
            components.add(Exprs.integer(swizzle.component(i), origin));
            inOrder &= swizzle.component(i) == i;
        }
        Expr table = PortNodes.construct(swizzle.type().withKind(ScalarKind.INT), components, origin);
        Expr index = inOrder ? element.index() : new Expr.Index(table, element.index(), origin);
        return withoutSwizzle(new Expr.Index(swizzle.base(), index, element.origin()));
    }

    private static Expr respelled(Expr.Swizzle swizzle) {
        Expr.Swizzle inner = swizzle.base() instanceof Expr.Swizzle base
                        && !(swizzle.origin().exact() && base.origin().exact())
                        && !base.origin().isWholeMacro()
                ? base
                : null;
        if (inner == null && "stpq".indexOf(swizzle.letters().charAt(0)) < 0) {
            return swizzle;
        }
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < swizzle.letters().length(); i++) {
            letters.append((inner == null ? "xyzw" : inner.letters()).charAt(swizzle.component(i)));
        }
        return new Expr.Swizzle(inner == null ? swizzle.base() : inner.base(), letters.toString(), swizzle.origin());
    }
}
