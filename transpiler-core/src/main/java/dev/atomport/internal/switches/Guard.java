package dev.atomport.internal.switches;

import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code #ifndef X} that is followed at once by {@code #define X}: an include guard, or a default if the
 * {@code #endif} comes next. Neither is a choice between branches of code.
 *
 * @param value the rest of the definition
 */
public record Guard(String name, List<String> value, boolean isDefault) {
    /** Enough text for three directives and the comments between them. */
    private static final int LOOKAHEAD = 2048;

    public static @Nullable Guard of(Conditional conditional) {
        List<String> words = new ArrayList<>(conditional.condition());
        words.removeAll(List.of("(", ")"));
        boolean negated = conditional.directive().equals("ifndef")
                ? words.size() == 1
                : conditional.directive().equals("if")
                        && words.size() == 3
                        && words.subList(0, 2).equals(List.of("!", "defined"));
        if (!negated) {
            return null;
        }
        String name = words.get(words.size() - 1);
        Span span = conditional.span();
        String text = span.file().text();
        List<List<String>> lines =
                lines(text.substring(span.offset(), Math.min(text.length(), span.offset() + LOOKAHEAD)));
        List<String> definition = List.of("#", "define", name);
        if (lines.size() < 3
                || lines.get(1).size() < 3
                || !lines.get(1).subList(0, 3).equals(definition)) {
            return null;
        }
        List<String> value = lines.get(1).subList(3, lines.get(1).size());
        return new Guard(name, value, lines.get(2).equals(List.of("#", "endif")));
    }

    /** Tokens as text, with blanks only if they are needed to keep some apart. */
    static String spelled(List<String> tokens) {
        String joined = String.join("", tokens);
        return Lexer.spellings(joined).equals(tokens) ? joined : String.join(" ", tokens);
    }

    private static List<List<String>> lines(String text) {
        List<List<String>> lines = new ArrayList<>();
        boolean broken = true;
        for (Lexeme lexeme : Lexer.split(text)) {
            broken |= lexeme.lineBreaks() > 0;
            if (!lexeme.isComment() && lexeme.kind() != TokenKind.END) {
                if (broken) {
                    lines.add(new ArrayList<>());
                }
                lines.get(lines.size() - 1).add(lexeme.text());
                broken = false;
            }
        }
        return lines;
    }
}
