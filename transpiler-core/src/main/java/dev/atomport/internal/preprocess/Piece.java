package dev.atomport.internal.preprocess;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.source.Trivia;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What flows through macro expansion: a token, or a mark where an expansion begins or ends. Marks travel with the
 * tokens, so that an argument that is copied twice is found twice in the result.
 *
 * @param kind null for a mark
 * @param frozen for an identifier, that it may never expand; for a closing mark, that it no longer ends a macro's turn
 */
record Piece(
        @Nullable TokenKind kind,
        String text,
        Span span,
        boolean spaced,
        int lineBreaks,
        List<Trivia> leading,
        boolean frozen,
        @Nullable Frame frame) {
    private static final String OPEN = "<open>";
    private static final String CLOSE = "<close>";

    /** One use of a macro, or of a parameter in its body. */
    static final class Frame {
        final Definition definition;
        final int parameter;
        /** Set when a macro call begins inside it and ends outside. */
        boolean ragged;

        /** Set when all that it gave was a number, which is now the end of the next token. */
        boolean pastedNumber;

        Map<Integer, String> pasted = Map.of();

        Frame(Definition definition, int parameter) {
            this.definition = definition;
            this.parameter = parameter;
        }
    }

    static Piece token(TokenKind kind, String text, Span span, boolean spaced) {
        return new Piece(kind, text, span, spaced, 0, List.of(), false, null);
    }

    static Piece of(Lexeme lexeme, SourceFile file) {
        Span span = new Span(file, lexeme.offset(), lexeme.length());
        return token(Objects.requireNonNull(lexeme.kind()), lexeme.text(), span, lexeme.spaced());
    }

    /** The mark that takes the place, spacing and trivia of a macro's or parameter's name. */
    static Piece opening(Frame frame, Piece name) {
        return new Piece(null, OPEN, name.span, name.spaced, name.lineBreaks, name.leading, false, frame);
    }

    static Piece closing(Frame frame, Span span, List<Trivia> trivia) {
        return new Piece(null, CLOSE, span, false, 0, trivia, frame.parameter >= 0, frame);
    }

    boolean is(String spelling) {
        return text.equals(spelling);
    }

    boolean isMark() {
        return frame != null;
    }

    boolean opens() {
        return frame != null && is(OPEN);
    }

    Piece freeze() {
        return new Piece(kind, text, span, spaced, lineBreaks, leading, true, frame);
    }

    Piece after(int breaks, List<Trivia> trivia) {
        return new Piece(kind, text, span, spaced || breaks > 0, breaks, trivia, frozen, frame);
    }

    Origin origin() {
        return Origin.at(span);
    }
}
