package dev.atomport.internal.print.names;

import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names an overload that the target cannot tell from another, such as {@code f(min16float)} beside {@code f(float)}. */
final class WrittenTypes {
    private WrittenTypes() {}

    /** The first type of a parameter that the source spells otherwise than the twin's; null if there is none. */
    static @Nullable String tellingApart(FunctionSymbol function, FunctionSymbol twin, List<Token> tokens) {
        for (int i = 0; i < function.parameters().size(); i++) {
            String own = typeOf(function.parameters().get(i), tokens);
            String other = typeOf(twin.parameters().get(i), tokens);
            if (own != null && other != null && !own.equals(other)) {
                return own;
            }
        }
        return null;
    }

    private static @Nullable String typeOf(Variable parameter, List<Token> tokens) {
        int index = parameter.origin().first().index();
        return parameter.origin().exact() && index > 0 && tokens.get(index - 1).kind() == TokenKind.IDENTIFIER
                ? tokens.get(index - 1).text()
                : null;
    }
}
