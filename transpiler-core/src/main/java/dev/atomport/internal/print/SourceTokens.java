package dev.atomport.internal.print;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.tree.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the parts of the source's declarations and statements that the tree has no origins for. */
public final class SourceTokens {
    private final List<Token> tokens;

    SourceTokens(List<Token> tokens) {
        this.tokens = tokens;
    }

    public Token get(int index) {
        return tokens.get(Math.max(0, Math.min(index, tokens.size() - 1)));
    }

    /** The tokens from one index up to another. */
    public Origin from(int first, int end) {
        return Origin.of(get(first), get(end - 1));
    }

    public boolean hasMacro(Origin scope) {
        for (int i = Math.max(0, scope.first().index()); i <= scope.last().index(); i++) {
            if (tokens.get(i).expansion() != null) {
                return true;
            }
        }
        return false;
    }

    /** The index of the first token of this spelling, or -1. */
    public int find(String spelling, Origin scope) {
        for (int i = Math.max(0, scope.first().index()); i <= scope.last().index(); i++) {
            if (tokens.get(i).is(spelling)) {
                return i;
            }
        }
        return -1;
    }

    /** The first such word with the parentheses after it. */
    public @Nullable Origin call(String word, Origin scope) {
        int at = find(word, scope);
        return at < 0 || !get(at + 1).is("(") ? null : from(at, partner(at + 1, "(", ")", 1) + 1);
    }

    /** {@code [[vk::name...]]} with its brackets. */
    public @Nullable Origin attribute(String name, Origin scope) {
        int at = find(name, scope);
        if (at < 0 || !get(at - 1).is("::") || !get(at - 3).is("[")) {
            return null;
        }
        return withBrackets(from(at - 2, (get(at + 1).is("(") ? partner(at + 1, "(", ")", 1) : at) + 1));
    }

    /** An attribute with the square brackets that hold it alone. */
    Origin withBrackets(Origin attribute) {
        int first = attribute.first().index();
        int end = attribute.last().index() + 1;
        while (get(first - 1).is("[") && get(end).is("]") && first > 0) {
            first--;
            end++;
        }
        return from(first, end);
    }

    /** The {@code [numthreads(...)]} or {@code layout(...) in} that a group's size is written in, if it is. */
    @Nullable
    Origin groupSize(Expr size) {
        int at = size.origin().first().index();
        while (at > 0 && !get(at).is("numthreads") && !get(at).is("layout") && !get(at).is(";") && !get(at).is("}")) {
            at--;
        }
        if (at < 0 || !get(at + 1).is("(")) {
            return null;
        }
        int end = partner(at + 1, "(", ")", 1) + 1;
        return get(at).is("numthreads") ? withBrackets(from(at, end)) : get(end).is("in") ? from(at, end + 1) : null;
    }

    /** The {@code [[vk::location(...)]]} or {@code layout(location = ...)} that a declared name's type and qualifiers follow. */
    public @Nullable Origin location(Token name) {
        Origin type = typeBefore(name);
        int last = type == null ? 0 : wordsBefore(type.first()) - 1;
        if (get(last).is(")")) {
            int open = partner(last, "(", ")", -1);
            boolean alone =
                    get(open - 1).is("layout") && get(open + 1).is("location") && find(",", from(open, last)) < 0;
            return alone ? from(open - 1, last + 1) : null;
        }
        return get(last).is("]") ? attribute("location", from(partner(last, "[", "]", -1), last + 1)) : null;
    }

    /** The name of the only member in the braces that open at an index, or null if they have several. */
    public @Nullable Token onlyMember(int brace) {
        int close = partner(brace, "{", "}", 1);
        int name = close - 2;
        while (name > brace && get(name).is("]")) {
            name = partner(name, "[", "]", -1) - 1;
        }
        return find(";", from(brace, close)) == close - 1 && !get(name - 1).is(",") ? get(name) : null;
    }

    /** The index after the array dimensions that begin at an index, if any do. */
    int afterDimensions(int start) {
        int at = start;
        while (get(at).is("[") && !get(at + 1).is("[")) {
            at = partner(at, "[", "]", 1) + 1;
        }
        return at;
    }

    /** The type before a declared name, without GLSL's dimensions; or null if the name continues a declaration. */
    public @Nullable Origin typeBefore(Token name) {
        int last = name.index() - 1;
        while (last > 0 && get(last).is("]")) {
            last = partner(last, "[", "]", -1) - 1;
        }
        int first = get(last).is(">") ? partner(last, "<", ">", -1) - 1 : last;
        return first >= 0 && get(first).kind() == TokenKind.IDENTIFIER ? from(first, last + 1) : null;
    }

    /** The index of the first of the words that stand directly before a token. */
    int wordsBefore(Token token) {
        int first = token.index();
        while (first > 0 && get(first - 1).kind() == TokenKind.IDENTIFIER) {
            first--;
        }
        return first;
    }

    /** The index of the bracket that goes with this one, looking forwards (1) or backwards (-1). */
    private int partner(int bracket, String opening, String closing, int step) {
        int at = bracket;
        for (int depth = 0; at > 0 && at < tokens.size() - 1; at += step) {
            depth += tokens.get(at).is(opening) ? 1 : tokens.get(at).is(closing) ? -1 : 0;
            if (depth == 0) {
                break;
            }
        }
        return at;
    }
}
