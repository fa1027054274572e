package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import java.util.IdentityHashMap;

/**
 * Has every mention of a prototype, or of a static member without its value, name the definition that came later.
 *
 * <p>{@code int f(int); int f(int n) {...}} becomes {@code int f(int n); int f(int n) {...}}, with one symbol.
 */
@Contract(accepts = {Form.UNDECLARED_SYMBOL, Form.WRITTEN_VALUE})
public final class LinkDefinitions extends Rewriter {
    private LinkDefinitions() {
        super(Form.FUNCTION, Form.PRIVATE);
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
