package dev.atomport.internal.switches;

import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the preprocessor met in one configuration of a source, less the tokens, which are too many to hold for each.
 *
 * @param others every directive in active code that is no conditional, in order
 */
public record Directives(SourceFile file, List<Conditional> conditionals, List<Trivia> others) {
    static Directives of(TokenStream text) {
        List<Trivia> others = new ArrayList<>();
        for (Token token : text.annotated()) {
            for (Trivia trivia : token.leading()) {
                if (!(trivia instanceof Trivia.Comment)) {
                    others.add(trivia);
                }
            }
        }
        return new Directives(text.file(), text.conditionals(), others);
    }

    /** The macro that a {@code #define} or {@code #undef} is about; null for anything else. */
    static @Nullable Macro macroOf(Trivia trivia) {
        if (trivia instanceof Trivia.Define define) {
            return define.macro();
        }
        return trivia instanceof Trivia.Undefine undefine ? undefine.macro() : null;
    }
}
