package dev.atomport.internal.preprocess;

import dev.atomport.internal.source.TokenKind;
import org.jspecify.annotations.Nullable;

/**
 * A token or comment of one file, before any directive has run.
 *
 * @param kind null for a comment
 * @param lineBreaks the line ends since the previous lexeme, not counting those after a backslash
 * @param spaced whether anything separates it from the previous lexeme
 * @param mark its character if it has just one, and otherwise 0
 */
public record Lexeme(
        @Nullable TokenKind kind, String text, int offset, int length, int lineBreaks, boolean spaced, char mark) {
    Lexeme(@Nullable TokenKind kind, String text, int offset, int length, int lineBreaks, boolean spaced) {
        this(kind, text, offset, length, lineBreaks, spaced, text.length() == 1 ? text.charAt(0) : 0);
    }

    public boolean isComment() {
        return kind == null;
    }

    public boolean is(String spelling) {
        return text.equals(spelling);
    }

    public int end() {
        return offset + length;
    }
}
