package dev.atomport.internal.print;

import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.TokenKind;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** The text of macro definitions and calls. */
final class MacroText {
    private MacroText() {}

    static boolean isOneNumber(String text) {
        List<Lexeme> lexemes = Lexer.split(text);
        return lexemes.size() == 2 && lexemes.get(0).kind() == TokenKind.NUMBER;
    }

    /** A ported body on one line, or on continued lines if the source's was. */
    static String layOut(Macro macro, String body, String indentation) {
        if (body.indexOf('\n') < 0) {
            return body;
        }
        boolean continued = macro.bodyText().indexOf('\\') >= 0;
        StringJoiner lines = new StringJoiner(continued ? " \\\n    " : " ", continued ? "\\\n    " : "", "");
        for (String line : body.split("\n", -1)) {
            if (!line.isBlank()) {
                lines.add(
                        continued && line.startsWith(indentation)
                                ? line.substring(indentation.length())
                                : line.strip());
            }
        }
        return lines.toString();
    }

    /** A {@code #define}, spaced as the source's is where the body has not changed. */
    static String definition(Macro macro, String body) {
        String parameters = macro.parameters() == null ? "" : "(" + String.join(", ", macro.parameters()) + ")";
        String written = macro.bodyText();
        boolean unchanged = !written.contains("/*")
                && written.indexOf('\\') < 0
                && Lexer.spellings(body).equals(macro.body());
        return ("#define " + macro.identifier() + parameters + gapBeforeBody(macro) + (unchanged ? written : body))
                .stripTrailing();
    }

    private static String gapBeforeBody(Macro macro) {
        String text = macro.name().file().text();
        int start = macro.parameters() == null
                ? macro.name().end()
                : text.indexOf(')', macro.name().end()) + 1;
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return end > start && !text.startsWith("\\", end) ? text.substring(start, end) : " ";
    }

    /** Whether a body means the same in both languages without being ported: nothing but plain numbers and operators. */
    static boolean isNeutral(Macro macro, Predicate<String> isKeptName) {
        for (String token : macro.body()) {
            char first = token.charAt(0);
            boolean word = Lexer.isWordPart(first) && !Character.isDigit(first);
            boolean known = isKeptName.test(token)
                    || (macro.parameters() != null && macro.parameters().contains(token));
            boolean suffixed = Character.isDigit(first) && "hHlL".indexOf(token.charAt(token.length() - 1)) >= 0;
            if ((word && !known) || suffixed || "\"'#%".indexOf(first) >= 0) {
                return false;
            }
        }
        return macro.parameters() == null;
    }
}
