package dev.atomport.internal.print.trivia;

import dev.atomport.Language;
import dev.atomport.internal.print.PrintState;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Types;
import org.jspecify.annotations.Nullable;

/** Prints what stands between top-level declarations: comments and blank lines. */
public final class DeclarationSpacing {
    private final PrintState state;

    public DeclarationSpacing(PrintState state) {
        this.state = state;
    }

    /**
     * Prints the comments and blank lines before a declaration that stands before the token {@code place}. Below a kept
     * {@code #include}, or one that the port adds, they do not depend on what the other file has.
     */
    public void approach(
            Decl declaration, int place, @Nullable Decl previous, boolean joined, boolean followsAddedInclude) {
        int change = state.trivia.changeOfFileUpTo(place);
        if (change < 0 && !followsAddedInclude) {
            approach(declaration, place, previous, joined);
            return;
        }
        state.trivia.loose(place);
        if (followsAddedInclude
                || !declaration.origin().exact()
                || declaration.origin().first().index() != change) {
            state.buffer.breakLines(2);
        }
        approach(declaration, place, null, false);
    }

    private void approach(Decl declaration, int place, @Nullable Decl previous, boolean joined) {
        Origin origin = declaration.origin();
        int first = origin.first().index();
        boolean remarked = previous instanceof Decl.Remark;
        boolean apart = previous != null && !remarked && (standsApart(previous) || standsApart(declaration));
        boolean adjacent = previous != null
                && previous.origin().exact()
                && origin.exact()
                && first > previous.origin().last().index()
                && first - previous.origin().last().index() <= 2;
        boolean shortCopy = previous != null
                && origin.exact()
                && first == previous.origin().first().index()
                && isOneLine(origin);
        boolean blankWasSkipped = previous != null
                && previous.origin().exact()
                && first > previous.origin().last().index() + 1
                && origin.exact()
                && state.token(previous.origin().last().index() + 1).lineBreaks() > 1;
        if ((apart && !adjacent && !shortCopy) || blankWasSkipped) {
            state.buffer.breakLines(2);
        }
        state.trivia.loose(place);
        int inherited = state.trivia.takeInheritedBreaks();
        if (origin.exact()) {
            state.buffer.breakLines(inherited);
            state.trivia.before(first, first);
            state.unplace(origin);
        }
        boolean commented = origin.exact() && !origin.first().leading().isEmpty();
        int breaks = remarked && !(commented && followsComment(origin.first()))
                ? 1
                : origin.exact()
                        ? state.breaksBefore(origin.first())
                        : apart || (previous == null && standsApart(declaration))
                                ? 2
                                : joined ? 0 : Math.max(1, inherited);
        state.buffer.breakLines(breaks == 0 && !joined && !commented ? 1 : breaks);
    }

    private static boolean followsComment(Token token) {
        return token.leading().get(token.leading().size() - 1) instanceof Trivia.Comment;
    }

    private static boolean isOneLine(Origin origin) {
        Span first = origin.first().site();
        return first.file().lineIndex(first.offset())
                == first.file().lineIndex(origin.last().site().offset());
    }

    private static boolean standsApart(Decl declaration) {
        return (declaration instanceof Decl.Function function && function.body() != null)
                || (!declaration.origin().exact()
                        && !(declaration instanceof Decl.Global)
                        && (!(declaration instanceof Decl.Resource resource) || listsMembers(resource)));
    }

    private static boolean listsMembers(Decl.Resource resource) {
        return resource.variable().type() instanceof BufferType buffer
                && buffer.anonymous()
                && buffer.content() instanceof StructType block
                && block.fields().size() > 1;
    }

    /** HLSL declares a buffer without braces, so what stood above a block's first member goes above the buffer. */
    public void commentsOfLoneMember(Decl.Resource resource) {
        Origin origin = resource.origin();
        if (state.dialect.language() == Language.HLSL
                && origin.exact()
                && Types.innermost(resource.variable().type()) instanceof BufferType buffer
                && !buffer.anonymous()) {
            int member = origin.first().index() + 1;
            while (member < origin.last().index() && !state.token(member - 1).is("{")) {
                member++;
            }
            int before = state.buffer.length();
            state.trivia.before(member, member);
            if (state.buffer.length() > before) {
                state.buffer.breakLines(1);
            }
        }
    }
}
