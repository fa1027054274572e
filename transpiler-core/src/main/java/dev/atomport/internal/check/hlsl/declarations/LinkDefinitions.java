package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Traits;
import java.util.IdentityHashMap;

/**
 * Has every mention of a prototype, or of a static member without its value, name the definition that came later.
 *
 * <p>{@code int f(int); int f(int n) {...}} becomes {@code int f(int n); int f(int n) {...}}, with one symbol.
 */
public final class LinkDefinitions extends Rewriter {
    private LinkDefinitions() {
        super(Traits.FUNCTION | Traits.PRIVATE);
    }

    public static Shader run(Shader shader, IdentityHashMap<Symbol, Symbol> definitions) {
        if (definitions.isEmpty()) {
            return shader;
        }
        LinkDefinitions linker = new LinkDefinitions();
        definitions.forEach(linker::remember);
        return linker.rewrite(shader);
    }
}
