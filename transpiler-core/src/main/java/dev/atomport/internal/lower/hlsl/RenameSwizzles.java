package dev.atomport.internal.lower.hlsl;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Rewriter;

/**
 * HLSL names components by {@code xyzw} or {@code rgba}, but not by {@code stpq}.
 *
 * <pre>{@code
 * uv.st  =>  uv.xy
 * }</pre>
 */
final class RenameSwizzles extends Rewriter {
    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Swizzle swizzle)
                || "stpq".indexOf(swizzle.letters().charAt(0)) < 0) {
            return rewritten;
        }
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < swizzle.letters().length(); i++) {
            letters.append("xyzw".charAt(swizzle.component(i)));
        }
        return new Expr.Swizzle(swizzle.base(), letters.toString(), swizzle.origin());
    }
}
