package dev.atomport.internal.lower.glsl.polyfills;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.List;

/** Moves the functions that were added for the entry point above its {@code layout(...) in;}, which belongs beside it. */
public final class HoistHelpers {
    private HoistHelpers() {}

    public static Shader run(Shader shader) {
        List<Decl> declarations = new ArrayList<>();
        int settings = 0;
        for (Decl declaration : shader.declarations()) {
            if (declaration instanceof Decl.Function function
                    && !function.origin().exact()
                    && !shader.isEntry(function.symbol())) {
                declarations.add(declarations.size() - settings, declaration);
            } else {
                declarations.add(declaration);
                settings = declaration instanceof Decl.Modes ? settings + 1 : 0;
            }
        }
        return shader.withDeclarations(declarations);
    }
}
