package dev.atomport.internal.parse;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import java.util.BitSet;
import java.util.List;

/** Parboiled's input, a letter for each token, with the state of one parse. */
final class TokenBuffer extends org.parboiled.buffers.DefaultInputBuffer {
    private static final int STEPS_PER_TOKEN = 200;

    final Parts parts;
    /** The indices of the tokens that {@link #recover} passed over. */
    final BitSet skipped = new BitSet();

    private final Token[] tokens;
    private final Diagnostics diagnostics;
    private long stepsLeft;
    private int furthest = -1;
    private String wanted = "";
    private boolean abandoned;

    private TokenBuffer(char[] letters, Token[] tokens, Diagnostics diagnostics) {
        super(letters);
        this.tokens = tokens;
        this.parts = new Parts(tokens[0]);
        this.diagnostics = diagnostics;
        this.stepsLeft = (long) STEPS_PER_TOKEN * tokens.length;
    }

    static TokenBuffer of(List<Token> stream, Language language, Diagnostics diagnostics) {
        char[] letters = new char[stream.size()];
        int shifts = 0;
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Letters.of(stream, i, language);
            shifts += letters[i] == Letters.HALF_SHIFT ? 1 : 0;
        }
        if (language == Language.HLSL) {
            HlslNames.mark(stream, letters);
        }
        char[] input = new char[letters.length - 1 + shifts];
        Token[] tokens = new Token[input.length + 1];
        int at = 0;
        for (int i = 0; i < letters.length - 1; i++) {
            tokens[at] = stream.get(i);
            input[at++] = letters[i];
            if (letters[i] == Letters.HALF_SHIFT) {
                tokens[at] = stream.get(i);
                input[at++] = '>';
            }
        }
        tokens[at] = stream.get(letters.length - 1);
        TokenBuffer buffer = new TokenBuffer(input, tokens, diagnostics);
        buffer.limitBrackets(input);
        return buffer;
    }

    private void limitBrackets(char[] input) {
        int round = 0;
        int square = 0;
        int curly = 0;
        for (int i = 0; i < input.length && !abandoned; i++) {
            round = depthAfter(input[i], '(', ')', round);
            square = depthAfter(input[i], '[', ']', square);
            curly = depthAfter(input[i], '{', '}', curly);
            if (round + square + curly > Limits.NESTING) {
                abandon(ParseProblem.NESTED_TOO_DEEPLY.at(Origin.of(tokens[i]), Limits.NESTING));
            }
        }
    }

    /** Each kind is counted apart, since a bracket of another kind closes nothing. */
    private static int depthAfter(char letter, char opening, char closing, int depth) {
        return Math.max(0, depth + (letter == opening ? 1 : 0) - (letter == closing ? 1 : 0));
    }

    Token token(int position) {
        return tokens[Math.min(position, tokens.length - 1)];
    }

    /** Notes what would have matched here. The furthest such note explains a failure. */
    void want(String description, int position) {
        if (position >= furthest) {
            furthest = position;
            wanted = description;
        }
    }

    /** Ends the parse: every action fails from now on. */
    void abandon(Diagnostic reason) {
        if (!abandoned) {
            diagnostics.add(reason);
        }
        abandoned = true;
    }

    /** Counts one action, and returns whether the parse goes on. */
    boolean step(int position) {
        if (--stepsLeft < 0) {
            abandon(ParseProblem.TOO_AMBIGUOUS.at(Origin.of(token(position))));
        }
        return !abandoned;
    }

    /** Reports the failure of what began at {@code start}, and returns the position after its semicolon or braces. */
    int recover(int start, String description) {
        int failure = Math.max(start, furthest);
        report(failure, failure == start ? description : wanted);
        furthest = -1;
        int depth = 0;
        int at = start;
        while (at < tokens.length - 1) {
            char letter = charAt(at++);
            depth += letter == '{' ? 1 : letter == '}' ? -1 : 0;
            if (depth < 0 && at > start + 1) {
                at--;
                break;
            } else if (depth <= 0 && at > failure && (letter == ';' || letter == '}')) {
                break;
            }
        }
        skipped.set(token(start).index(), token(at).index());
        return at;
    }

    private void report(int position, String description) {
        Token found = token(position);
        // A missing semicolon belongs to the line that lacks it.
        Token shown = description.equals("';'") && position > 0 && found.lineBreaks() > 0 ? token(position - 1) : found;
        String before = found.kind() == TokenKind.END ? "the end of the file" : "'" + found.text() + "'";
        diagnostics.report(ParseProblem.SYNTAX, Origin.of(shown), description, before);
        abandoned |= diagnostics.isFull();
    }
}
