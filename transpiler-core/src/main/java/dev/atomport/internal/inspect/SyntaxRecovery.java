package dev.atomport.internal.inspect;

import dev.atomport.Diagnostic;
import dev.atomport.Source;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.source.TokenStream;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps a syntax error from spoiling the rest of a file. */
final class SyntaxRecovery {
    /** The names that the skipped text seems to declare, quoted as in a message. */
    private final Set<String> lost = new HashSet<>();

    private boolean lostReturn;

    SyntaxRecovery(TokenStream text, BitSet skipped) {
        skipped.stream().forEach(index -> {
            Token token = text.tokens().get(index);
            Token before = text.tokens().get(Math.max(0, index - 1));
            lostReturn |= token.is("return");
            if (token.kind() == TokenKind.IDENTIFIER
                    && (before.kind() == TokenKind.IDENTIFIER || ">,}]".contains(before.text()))) {
                lost.add("'" + token.text() + "'");
            }
        });
    }

    /** Whether an error of the checker's may only be for want of what the parser skipped. */
    boolean mayHaveCaused(Diagnostic error) {
        return (lostReturn && error.message().contains("return"))
                || lost.stream().anyMatch(error.message()::contains);
    }

    /**
     * An open brace makes the parser skip all that follows. This closes it at the first brace that begins a line and leaves
     * one open, or else at the end. Null if none is open.
     */
    static @Nullable Source withBraceClosed(TokenStream text) {
        int depth = 0;
        int place = -1;
        for (Token token : text.tokens()) {
            depth = Math.max(0, depth + (token.is("{") ? 1 : token.is("}") ? -1 : 0));
            Span span = token.span();
            if (depth == 0) {
                place = -1;
            } else if (place < 0
                    && token.is("}")
                    && !span.file().isHeader()
                    && span.file().lineStart(span.offset()) == span.offset()) {
                place = span.end();
            }
        }
        if (depth == 0) {
            return null;
        }
        StringBuilder closed = new StringBuilder(text.file().text());
        closed.insert(place < 0 ? closed.length() : place, (place < 0 ? "\n" : "") + "}".repeat(depth));
        return Source.of(text.file().source().name(), closed.toString());
    }
}
