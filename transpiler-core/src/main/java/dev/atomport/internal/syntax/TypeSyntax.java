package dev.atomport.internal.syntax;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The qualifiers and type that begin a declaration.
 *
 * @param qualifiers such as {@code static}, {@code in}, {@code row_major} and {@code highp}, in order
 * @param attributes HLSL's {@code [a]} and {@code [[vk::a]]}, and each entry of GLSL's {@code layout(...)}
 * @param name null if a definition stands in its place
 * @param definition a {@link DeclSyntax.Struct} or {@link DeclSyntax.Enumeration} defined here
 * @param dimensions array dimensions on the type itself, outermost first
 */
public record TypeSyntax(
        List<Token> qualifiers,
        List<AttributeSyntax> attributes,
        @Nullable NameSyntax name,
        @Nullable DeclSyntax definition,
        List<Dimension> dimensions,
        Origin origin) {

    /** {@code [length]} or {@code []}. */
    public record Dimension(@Nullable ExprSyntax length, Origin origin) {}

    public boolean has(String qualifier) {
        for (Token token : qualifiers) {
            if (token.is(qualifier)) {
                return true;
            }
        }
        return false;
    }
}
