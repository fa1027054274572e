package dev.atomport.internal.print;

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
 */
record Style(String indent, boolean braceOnOwnLine, boolean functionBraceOnOwnLine, String lineEnd) {
    static Style of(TokenStream text) {
        List<Token> tokens = text.tokens();
        Map<String, Integer> indents = new LinkedHashMap<>();
        int[] ownLineVotes = new int[2];
        int depth = 0;
        for (int i = 1; i < tokens.size() - 1; i++) {
            Token token = tokens.get(i);
            char mark = token.mark();
            depth -= mark == '}' ? 1 : 0;
            if (mark == '{' && depth++ >= 0 && token.expansion() == null) {
                int weight = token.span().file().isHeader() ? 1 : tokens.size();
                if (!tokens.get(i - 1).is("=") && tokens.get(i + 1).lineBreaks() > 0) {
                    int level = Math.min(1, depth - 1);
                    ownLineVotes[level] = saturatingSum(ownLineVotes[level], token.lineBreaks() > 0 ? weight : -weight);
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
        boolean functions = ownLineVotes[0] > 0;
        return new Style(
                indent,
                ownLineVotes[1] == 0 ? functions : ownLineVotes[1] > 0,
                functions,
                lineEnd(text.file().text()));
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
