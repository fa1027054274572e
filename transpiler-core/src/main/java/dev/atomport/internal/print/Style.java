package dev.atomport.internal.print;

import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The habits of a source, which new code in its port follows.
 *
 * @param indent one level of indentation
 * @param braceOnOwnLine whether the brace of a branch or loop begins a line
 * @param functionBraceOnOwnLine the same for a function
 * @param padsParentheses whether a blank follows an opening parenthesis and precedes a closing one
 * @param padsSubscripts the same for square brackets
 */
record Style(
        String indent,
        boolean braceOnOwnLine,
        boolean functionBraceOnOwnLine,
        boolean padsParentheses,
        boolean padsSubscripts,
        String lineEnd) {
    /** Fewer brackets than this show no habit. */
    private static final int FEWEST_PADDED = 4;

    /** For code that is no file's. */
    static final Style PLAIN = new Style("    ", false, false, false, false, "\n");

    /** That of the main file; its headers settle what it leaves open. */
    static Style of(TokenStream text) {
        return of(text.tokens(), 1, text.tokens().size() - 1, text.file());
    }

    /** That of one file, whose tokens lie in this range. A header's is its own alone. */
    static Style of(List<Token> tokens, int start, int end, SourceFile file) {
        Map<String, Integer> indents = new LinkedHashMap<>();
        BraceVotes functionBraces = new BraceVotes();
        BraceVotes innerBraces = new BraceVotes();
        int depth = 0;
        for (int i = Math.max(1, start); i < end; i++) {
            Token token = tokens.get(i);
            char mark = token.mark();
            depth -= mark == '}' ? 1 : 0;
            if (mark == '{' && depth++ >= 0 && token.expansion() == null) {
                int weight = token.span().file().equals(file) ? tokens.size() : file.isHeader() ? 0 : 1;
                if (!tokens.get(i - 1).is("=") && tokens.get(i + 1).lineBreaks() > 0) {
                    (depth == 1 ? functionBraces : innerBraces).add(token.span().file(), file, token.lineBreaks() > 0);
                }
                String step = step(token, tokens.get(i + 1));
                if (!step.isEmpty()) {
                    indents.put(step, saturatingSum(indents.getOrDefault(step, 0), weight));
                }
            }
        }
        String indent = "    ";
        for (Map.Entry<String, Integer> candidate : indents.entrySet()) {
            indent = candidate.getValue() > indents.getOrDefault(indent, 0) ? candidate.getKey() : indent;
        }
        boolean functions = functionBraces.lead() > 0;
        return new Style(
                indent,
                innerBraces.lead() == 0 ? functions : innerBraces.lead() > 0,
                functions,
                pads(file.text(), '('),
                pads(file.text(), '['),
                lineEnd(file.text()));
    }

    /** Counts the braces that begin a line against those that do not. */
    private static final class BraceVotes {
        private int own;
        private int ofHeaders;
        private boolean hasOwn;

        void add(SourceFile voter, SourceFile file, boolean beginsLine) {
            int vote = beginsLine ? 1 : -1;
            if (voter.equals(file)) {
                own += vote;
                hasOwn = true;
            } else if (!file.isHeader()) {
                ofHeaders += vote;
            }
        }

        /** Headers break no tie, since which of their code is read differs between configurations. */
        int lead() {
            return hasOwn ? own : ofHeaders;
        }
    }

    /** It goes by the text and not by the tokens, so that every configuration of a file has the same answer. */
    private static boolean pads(String text, char opening) {
        int padded = 0;
        int tight = 0;
        for (int at = text.indexOf(opening); at >= 0 && at + 1 < text.length(); at = text.indexOf(opening, at + 1)) {
            char next = text.charAt(at + 1);
            padded += next == ' ' ? 1 : 0;
            tight += Character.isLetterOrDigit(next) ? 1 : 0;
        }
        return padded >= FEWEST_PADDED && padded > 2 * tight;
    }

    private static int saturatingSum(int a, int b) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, (long) a + b));
    }

    /** How much deeper the line after a brace is indented. */
    private static String step(Token brace, Token next) {
        if (next.lineBreaks() == 0 || next.is("case")) {
            return "";
        }
        String outer = indentation(brace);
        String inner = indentation(next);
        return inner.startsWith(outer) ? inner.substring(outer.length()) : "";
    }

    /** The indentation of the line that a token was written on. */
    static String indentation(Token token) {
        Span site = token.site();
        return site.file().indentation(site.offset());
    }

    private static String lineEnd(String text) {
        int first = text.indexOf('\n');
        return first > 0 && text.charAt(first - 1) == '\r' ? "\r\n" : "\n";
    }
}
