package dev.atomport.internal.parse;

import dev.atomport.Language;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.syntax.UnitSyntax;

/** Parses tokens. */
public final class Parser {
    private Parser() {}

    public static UnitSyntax parse(TokenStream text, Language language, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("not written yet");
    }
}
