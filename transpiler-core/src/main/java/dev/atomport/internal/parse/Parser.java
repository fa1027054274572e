package dev.atomport.internal.parse;

import dev.atomport.Language;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.UnitSyntax;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.parboiled.Rule;
import org.parboiled.errors.ActionError;
import org.parboiled.errors.ParseError;
import org.parboiled.errors.ParserRuntimeException;
import org.parboiled.parserunners.BasicParseRunner;
import org.parboiled.support.ParsingResult;

/** Turns tokens into syntax. */
public final class Parser {
    private Parser() {}

    /** Parses a shader, going on after a statement or declaration that has an error. */
    public static UnitSyntax parse(TokenStream text, Language language, Diagnostics diagnostics) {
        return parse(text, language, diagnostics, new BitSet());
    }

    /** Also sets the indices of the tokens that were skipped after errors. */
    public static UnitSyntax parse(TokenStream text, Language language, Diagnostics diagnostics, BitSet skipped) {
        TokenBuffer buffer = TokenBuffer.of(text.tokens(), language, diagnostics);
        List<DeclSyntax> declarations = new ArrayList<>();
        if (buffer.step(0)) {
            ParsingResult<Rules.Entry> result =
                    run(language == Language.HLSL ? HlslGrammar.SHADER : GlslGrammar.SHADER, buffer);
            for (ParseError error : result.parseErrors) {
                // Parboiled takes an exception in an action for a mismatch, which must not pass unseen.
                if (error instanceof ActionError failure) {
                    throw new IllegalStateException(failure.getErrorMessage(), failure.getActionException());
                }
            }
            for (Rules.Entry entry : result.valueStack) {
                declarations.add((DeclSyntax) entry.node());
            }
            Collections.reverse(declarations);
        }
        skipped.or(buffer.skipped);
        return new UnitSyntax(declarations, text);
    }

    private static ParsingResult<Rules.Entry> run(Rule shader, TokenBuffer buffer) {
        try {
            return new BasicParseRunner<Rules.Entry>(shader).run(buffer);
        } catch (ParserRuntimeException e) {
            // Parboiled wraps whatever is thrown, but callers have their own remedies for a lack of stack or heap.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }
}
