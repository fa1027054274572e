package dev.atomport.internal.lower.hlsl;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Rewriter;

/**
 * HLSL names components by {@code xyzw} or {@code rgba}, but not by {@code stpq}. And where a lowering took components of
 * a swizzle, one swizzle says both.
 *
 * <pre>{@code
 * uv.st  =>  uv.xy
 * }</pre>
 */
final class RespellSwizzles extends Rewriter {
    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Swizzle swizzle)) {
            return rewritten;
        }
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
