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
 * @param mark its character if it has just one, and otherwise 0
 */
public record Token(
        TokenKind kind,
        String text,
        int index,
        Span span,
        int lineBreaks,
        List<Trivia> leading,
        @Nullable Expansion expansion,
        char mark) {
    public Token(
            TokenKind kind,
            String text,
            int index,
            Span span,
            int lineBreaks,
            List<Trivia> leading,
            @Nullable Expansion expansion) {
        this(kind, text, index, span, lineBreaks, List.copyOf(leading), expansion, markOf(text));
    }

    /** One that stands in its file as it is, with only blanks before it. */
    public Token(TokenKind kind, String text, int index, Span span, int lineBreaks) {
        this(kind, text, index, span, lineBreaks, List.of(), null, markOf(text));
    }

    private static char markOf(String text) {
        return text.length() == 1 ? text.charAt(0) : 0;
    }

    /** The same at another place in the stream. */
    public Token at(int place) {
        return new Token(kind, text, place, span, lineBreaks, leading, expansion, mark);
    }

    /** The same after other comments and directives. */
    public Token after(List<Trivia> others) {
        return new Token(kind, text, index, span, lineBreaks, List.copyOf(others), expansion, mark);
    }

    public boolean is(String spelling) {
        return spelling.length() == 1 ? mark == spelling.charAt(0) : text.equals(spelling);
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
