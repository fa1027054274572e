package dev.atomport.internal.source;

import dev.atomport.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tokens that a node stands for. The printer finds comments, layout and macros through it, so a rewrite gives the
 * replaced node's origin to the one node that takes its place, and a {@link #derived()} one to whatever else it adds.
 *
 * @param parentheses the origin of the same node with the parentheses written round it, which may have more
 * @param exact whether the node is the port of exactly these tokens, rather than merely caused by them
 */
public record Origin(Token first, Token last, @Nullable Origin parentheses, boolean exact) {
    public static Origin of(Token token) {
        return of(token, token);
    }

    public static Origin of(Token first, Token last) {
        return new Origin(first, last, null, true);
    }

    /** A position that is no token's, such as a directive's. */
    public static Origin at(Span span) {
        Token token = new Token(TokenKind.END, "", -1, span, 0, List.of(), null);
        return new Origin(token, token, null, false);
    }

    /** The same position for messages, with no claim on the text there. */
    public Origin derived() {
        return exact ? new Origin(first, last, null, false) : this;
    }

    /** From the start of this to the end of another, parentheses included. */
    public Origin through(Origin end) {
        return of(outermost().first, end.outermost().last);
    }

    public Origin parenthesised(Token open, Token close) {
        Origin outer = parentheses == null ? of(open, close) : parentheses.parenthesised(open, close);
        return new Origin(first, last, outer, exact);
    }

    public Origin outermost() {
        return parentheses == null ? this : parentheses.outermost();
    }

    public int tokenCount() {
        return Math.max(0, last.index() - first.index()) + 1;
    }

    public boolean inHeader() {
        return first.site().file().isHeader();
    }

    /**
     * Whether these tokens are all that a macro, or a macro's argument, expanded to. Such a node must be ported the same
     * whatever its context, for the macro to be kept: convert it with a cast, and do not respell it.
     */
    public boolean isWholeMacro() {
        for (Origin level = this; level != null; level = level.parentheses) {
            for (Expansion at = level.first.expansion(); at != null; at = at.parent()) {
                if (!at.isArgument() && at.first() == level.first.index() && at.end() == level.last.index() + 1) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Where the user wrote it. */
    public Location location() {
        Span start = first.site();
        Span end = last.site();
        boolean inOrder = start.file().equals(end.file()) && end.end() > start.offset();
        return start.file().locate(start.offset(), inOrder ? end.end() - start.offset() : start.length());
    }

    @Override
    public String toString() {
        return location().toString();
    }
}
