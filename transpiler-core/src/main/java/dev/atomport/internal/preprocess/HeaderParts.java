package dev.atomport.internal.preprocess;

import dev.atomport.internal.source.TokenKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code #define}s of a header and its runs of declarations, in order: all that an {@link Abridgement} can omit. */
final class HeaderParts {
    final List<Part> all = new ArrayList<>();
    /** The names that every reading asks about: those outside any part, and the macros outside the braces of a run. */
    final Set<String> mentioned = new HashSet<>();

    final Set<String> macros = new HashSet<>();
    /** The runs that have each word outside their braces, by their numbers. */
    final Map<String, List<Integer>> heads = new HashMap<>();

    private final List<Lexeme> lexemes;
    private final Map<Integer, Integer> byEnd = new HashMap<>();
    private final Map<String, List<Mention>> byName = new HashMap<>();

    /** What stands between a part and the one before. */
    enum Gap {
        /** At most comments that are about the part. */
        NONE,
        /** The same, with a blank line above. */
        BLANK,
        /** Comments that stand by themselves. */
        COMMENTS,
        CODE
    }

    /** A run, or without one a {@code #define}, and the lexeme after it. */
    record Part(HeaderOutline.@Nullable Run run, Gap gap, int end) {}

    /** The lexemes that define a name, and the number of their part. */
    record Mention(int part, List<Lexeme> text) {}

    HeaderParts(List<Lexeme> lexemes, HeaderOutline outline) {
        this.lexemes = lexemes;
        int last = -1;
        for (int at = 0; lexemes.get(at).kind() != TokenKind.END; ) {
            HeaderOutline.Run run = outline.runAt(at);
            run = run != null && run.conditionals.isEmpty() ? run : null; // those must be run
            int end = run != null ? run.end() : afterDefine(at);
            if (end < 0) {
                if (lexemes.get(at).kind() == TokenKind.IDENTIFIER) {
                    mentioned.add(lexemes.get(at).text());
                }
                last = lexemes.get(at++).isComment() ? last : -1;
                continue;
            } else if (run == null) {
                macros.add(lexemes.get(at + 2).text());
                mention(lexemes.get(at + 2).text(), at + 3, end);
            } else {
                run.words.forEach(word -> heads.computeIfAbsent(word, unused -> new ArrayList<>(1))
                        .add(all.size()));
                run.declarations.forEach(
                        each -> mention(outline.extents().get(each.number()).name(), each.start(), each.end()));
            }
            byEnd.put(end, all.size());
            all.add(new Part(run, last < 0 ? Gap.CODE : gapBetween(last, at), end));
            last = end;
            at = end;
        }
        heads.keySet().stream().filter(macros::contains).forEach(mentioned::add);
    }

    /** The number of the part that ends before a lexeme, or -1. */
    int endingAt(int lexeme) {
        return byEnd.getOrDefault(lexeme, -1);
    }

    List<Mention> defining(String name) {
        return byName.getOrDefault(name, List.of());
    }

    private void mention(String name, int start, int end) {
        byName.computeIfAbsent(name, unused -> new ArrayList<>(1))
                .add(new Mention(all.size(), lexemes.subList(start, end)));
    }

    /** The end of the line of a {@code #define} that begins here and matters only where it is named, or -1. */
    private int afterDefine(int hash) {
        if (lexemes.get(hash).mark() != '#'
                || (hash > 0 && lexemes.get(hash).lineBreaks() == 0)
                || !lexemes.get(hash + 1).is("define")
                || lexemes.get(hash + 2).kind() != TokenKind.IDENTIFIER) {
            return -1;
        }
        List<String> words = new ArrayList<>();
        int end = hash + 1;
        for (; lexemes.get(end).lineBreaks() == 0; end++) {
            words.add(lexemes.get(end).text());
        }
        return words.size() < 2 || MacroTable.hidesStructure(words) || words.contains(MacroTable.COUNTER) ? -1 : end;
    }

    private Gap gapBetween(int from, int to) {
        for (int at = from + 1; at <= to; at++) {
            if (lexemes.get(at).lineBreaks() > 1) {
                return Gap.COMMENTS;
            }
        }
        return lexemes.get(from).lineBreaks() > 1 ? Gap.BLANK : Gap.NONE;
    }
}
