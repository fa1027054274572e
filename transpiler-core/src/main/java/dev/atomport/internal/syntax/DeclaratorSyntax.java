package dev.atomport.internal.syntax;

import dev.atomport.internal.source.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One name of a declaration, with what follows it.
 *
 * @param name qualified only for a member defined outside its struct; of empty text if the name is left out
 * @param annotations what follows colons in HLSL: a semantic, a register, a packoffset
 * @param bitWidth of an HLSL bit field
 * @param initialiser or a parameter's default
 */
public record DeclaratorSyntax(
        NameSyntax name,
        List<TypeSyntax.Dimension> dimensions,
        List<AttributeSyntax> annotations,
        @Nullable ExprSyntax bitWidth,
        @Nullable ExprSyntax initialiser,
        Origin origin) {}
