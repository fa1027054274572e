package dev.atomport.internal.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A token after preprocessing.
 *
 * @param index its place in the {@link TokenStream}, or -1 if it is in none
 * @param span where it is spelled, which may be in a macro's body
 * @param lineBreaks how many line ends separate it from the token or trivia before it
 * @param leading the comments and directives between the previous token and this one
 * @param expansion the innermost macro expansion or argument that it came through
 */
public record Token(
        TokenKind kind,
        String text,
        int index,
        Span span,
        int lineBreaks,
        List<Trivia> leading,
        @Nullable Expansion expansion) {

    public Token {
        leading = leading.isEmpty() ? List.of() : List.copyOf(leading);
    }

    public boolean is(String spelling) {
        return text.equals(spelling);
    }

    /** The character of a punctuator that has one, and otherwise 0. */
    public char mark() {
        return kind == TokenKind.PUNCTUATOR && text.length() == 1 ? text.charAt(0) : 0;
    }

    /** Where the user wrote it: its own place, or that of the outermost macro whose body it came from. */
    public Span site() {
        Span site = span;
        int arguments = 0;
        for (Expansion at = expansion; at != null; at = at.parent()) {
            if (at.isArgument()) {
                arguments++;
            } else if (arguments > 0) {
                arguments--;
            } else {
                site = at.site();
            }
        }
        return site;
    }

    @Override
    public String toString() {
        return text;
    }
}
