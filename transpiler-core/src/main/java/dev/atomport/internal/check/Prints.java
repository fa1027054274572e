package dev.atomport.internal.check;

import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.syntax.ExprSyntax;
import org.jspecify.annotations.Nullable;

/** What a checker does with {@code printf} and {@code debugPrintfEXT}. */
public enum Prints {
    /** A port leaves them out, with a warning. */
    DROPPED,
    /** The emulator prints them. */
    KEPT;

    /** The format of a call, without its quotes; null if the call is to be dropped. */
    public @Nullable String formatOf(ExprSyntax.Call call) {
        return this == KEPT
                        && !call.arguments().isEmpty()
                        && call.arguments().get(0) instanceof ExprSyntax.Literal format
                        && format.kind() == TokenKind.STRING
                ? format.text().substring(1, format.text().length() - 1)
                : null;
    }
}
