package dev.atomport.internal.syntax;

import dev.atomport.internal.source.TokenStream;
import java.util.List;

/** A parsed shader. Pragmas, such as {@code pack_matrix}, are among the trivia of its tokens. */
public record UnitSyntax(List<DeclSyntax> declarations, TokenStream text) {}
