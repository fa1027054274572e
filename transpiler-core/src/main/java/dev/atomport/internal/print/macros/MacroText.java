package dev.atomport.internal.print.macros;

import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayList;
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

    /** A {@code #define} with the parameters that its body has, spaced as the source's is where the body has not changed. */
    static String definition(Macro macro, String body) {
        String parameters = "";
        if (macro.parameters() != null) {
            List<String> needed = new ArrayList<>(macro.parameters());
            needed.retainAll(Lexer.spellings(body));
            parameters = "(" + String.join(", ", needed) + ")";
        }
        String gap = gapBeforeBody(macro);
        boolean unchanged =
                !macro.bodyText().contains("/*") && Lexer.spellings(body).equals(macro.body());
        String text = unchanged ? gap + macro.bodyText() : (gap.indexOf('\\') < 0 ? gap : " ") + body;
        StringJoiner lines = new StringJoiner("\n", "#define " + macro.identifier() + parameters, "");
        for (String line : text.split("\n", -1)) {
            lines.add(line.stripTrailing()); // not every compiler continues a line that has blanks after its backslash
        }
        return lines.toString();
    }

    /** The blanks and continued line ends. */
    private static String gapBeforeBody(Macro macro) {
        String text = macro.name().file().text();
        int start = macro.parameters() == null
                ? macro.name().end()
                : text.indexOf(')', macro.name().end()) + 1;
        int end = start;
        while (end < text.length() && !macro.body().isEmpty() && " \t\\\r\n".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return end > start ? text.substring(start, end) : " ";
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
