package dev.atomport.internal.pipeline;

import dev.atomport.internal.lower.DropUnused;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * What the configurations of one shader use of the headers that it inlines. Each keeps what any uses, or the merged port would
 * have a condition round a helper that the source does not have.
 */
final class InlinedDeclarations {
    /** The name of each, by its place, which is the same in every configuration. */
    private final Map<String, String> used = new LinkedHashMap<>();

    /** The shader less what no configuration so far has used of its headers. */
    Shader dropUnused(Shader shader) {
        Shader less = DropUnused.fromHeaders(shader, declaration -> used.containsKey(placeOf(declaration)));
        for (Decl declaration : less.declarations()) {
            Symbol symbol = declaration.symbol();
            if (symbol != null
                    && symbol.origin().exact()
                    && declaration.origin().inHeader()) {
                used.put(placeOf(declaration), symbol.origin().last().text());
            }
        }
        return less;
    }

    List<String> names() {
        return List.copyOf(used.values());
    }

    /** Says from now on whether more is used than now. */
    BooleanSupplier watch() {
        int count = used.size();
        return () -> used.size() > count;
    }

    private static String placeOf(Decl declaration) {
        Span place = declaration.origin().first().site();
        Symbol symbol = declaration.symbol();
        return place.offset() + " " + (symbol == null ? "" : symbol.name()) + " "
                + place.file().source().name();
    }
}
