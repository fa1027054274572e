package dev.atomport.internal.lower.glsl;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Shader;
import org.jspecify.annotations.Nullable;

/** An old name, for its last user. */
public final class ExprFinder {
    private ExprFinder() {}

    public static @Nullable Expr reachedDerivative(Shader shader) {
        return GlslExprs.reachedDerivative(shader);
    }
}
