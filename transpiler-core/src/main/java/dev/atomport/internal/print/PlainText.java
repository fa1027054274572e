package dev.atomport.internal.print;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import java.util.List;
import java.util.function.IntPredicate;

/** The tokens of a port that keeps no macro. They are what any other printing of it must expand to. */
public final class PlainText {
    private final TokenStream text;
    private final Diagnostics problems = new Diagnostics();
    /** The first token of each declaration, and last the end. */
    private final int[] starts;

    public PlainText(PrintState plain) {
        text = preprocess(plain, problems);
        List<Token> tokens = text.tokens();
        starts = new int[plain.starts.length + 1];
        starts[plain.starts.length] = tokens.size() - 1;
        for (int i = 0, at = 0; i < plain.starts.length; i++) {
            while (at < tokens.size() - 1 && tokens.get(at).site().offset() < plain.starts[i]) {
                at++;
            }
            starts[i] = at;
        }
    }

    private static TokenStream preprocess(PrintState state, Diagnostics problems) {
        Source port = Source.of("port", state.buffer.toString());
        return Preprocessor.run(port, state.dialect.language(), Options.defaults(), problems);
    }

    public TokenStream text() {
        return text;
    }

    /** Those of the declaration at a position. */
    public List<Token> tokensOf(int declaration) {
        return text.tokens().subList(starts[declaration], starts[declaration + 1]);
    }

    /** Whether a printing gives these tokens, but for the declarations that it has omitted. */
    public boolean isExpansionOf(PrintState printing) {
        List<Token> others = preprocess(printing, problems).tokens();
        IntPredicate omitted = printing.omitted;
        int next = 0;
        for (int i = -1; i < starts.length - 1; i++) {
            int end = i >= 0 && omitted.test(i) ? 0 : starts[i + 1];
            for (int at = i < 0 ? 0 : starts[i]; at < end; at++) {
                if (!others.get(next++).is(text.tokens().get(at).text())) {
                    return false;
                }
            }
        }
        return next == others.size() - 1 && !problems.hasErrors();
    }
}
