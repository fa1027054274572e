package dev.atomport.internal.stage;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.tree.Variable;
import java.util.List;

/** Origins for declarations that move, which claim their tokens only where there is a comment to take along. */
public final class Commented {
    private Commented() {}

    /** A parameter from its first token through the comma or parenthesis after it. */
    public static Origin parameter(Variable parameter, TokenStream text) {
        List<Token> tokens = text.tokens();
        int name = parameter.origin().first().index();
        if (!parameter.origin().exact() || name < 0) {
            return parameter.origin().derived();
        }
        int first = name;
        for (int depth = 0; first > 0 && (depth > 0 || !isSeparator(tokens.get(first - 1), "(")); first--) {
            Token before = tokens.get(first - 1);
            depth += (before.is(">") || before.is("]")) ? 1 : (before.is("<") || before.is("[")) ? -1 : 0;
        }
        int last = name;
        for (int depth = 0; last < tokens.size() - 2 && (depth > 0 || !isSeparator(tokens.get(last), ")")); last++) {
            depth += tokens.get(last).is("(") ? 1 : tokens.get(last).is(")") ? -1 : 0;
        }
        return orDerived(Origin.of(tokens.get(first), tokens.get(last)), text);
    }

    /** The origin itself if a comment precedes, lies in or trails it. */
    public static Origin orDerived(Origin origin, TokenStream text) {
        int first = origin.first().index();
        int after = origin.last().index() + 1;
        for (int i = first;
                origin.exact() && i >= 0 && i <= after && i < text.tokens().size();
                i++) {
            for (Trivia trivia : text.tokens().get(i).leading()) {
                boolean trails = trivia.lineBreaks() == 0 && i > 0;
                if (trivia instanceof Trivia.Comment && (i == first ? !trails : (i < after || trails))) {
                    return origin;
                }
            }
        }
        return origin.derived();
    }

    private static boolean isSeparator(Token token, String parenthesis) {
        return token.is(",") || token.is(parenthesis);
    }
}
