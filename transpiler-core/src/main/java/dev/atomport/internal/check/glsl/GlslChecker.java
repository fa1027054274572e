package dev.atomport.internal.check.glsl;

import dev.atomport.Options;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.syntax.UnitSyntax;
import dev.atomport.internal.tree.Shader;
import org.jspecify.annotations.Nullable;

/** Gives GLSL syntax its meaning. */
public final class GlslChecker {
    private GlslChecker() {}

    public static @Nullable Shader check(UnitSyntax unit, EntryPoint entry, Options options, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("not written yet");
    }
}
