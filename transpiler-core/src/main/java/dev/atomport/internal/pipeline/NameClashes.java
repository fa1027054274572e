package dev.atomport.internal.pipeline;

import dev.atomport.internal.preprocess.HeaderSelection;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.switches.Line;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the names of a port that may clash with the code of its headers that it has not read. */
final class NameClashes {
    private final List<HeaderSelection> headers = new ArrayList<>();
    private final List<Set<String>> reserved = new ArrayList<>();

    /** The port of the unread code may have a use of its own for these names. */
    void add(HeaderSelection header, Set<String> names) {
        headers.add(header);
        reserved.add(names);
    }

    boolean arePossibleIn(List<Line> port, TokenStream source) {
        StringBuilder code = new StringBuilder();
        port.stream()
                .filter(line -> !line.isDirective("") && !line.isComment())
                .forEach(line -> code.append(line.text()).append('\n'));
        List<String> words = Lexer.spellings(code.toString());
        Set<String> madeUp = new HashSet<>(words);
        source.tokens().forEach(token -> madeUp.remove(token.text()));
        source.expansions().forEach(use -> madeUp.remove(use.macro().identifier()));
        return madeUp.stream().anyMatch(this::isTaken) || hasReservedGlobal(words);
    }

    /** A name that stands in for another ends in a digit or {@code _}, and avoids local names too. */
    private boolean isTaken(String name) {
        char last = name.charAt(name.length() - 1);
        boolean standsIn = last == '_' || Character.isDigit(last);
        return headers.stream().anyMatch(header -> header.leavesUnread(name) || (standsIn && header.mentions(name)));
    }

    private boolean hasReservedGlobal(List<String> words) {
        // How deep a word is in parentheses, and in the braces of functions and structs.
        int depth = 0;
        for (int i = 2; i < words.size(); i++) {
            String word = words.get(i);
            String before = words.get(i - 1);
            boolean body = word.equals("{")
                    && (depth > 0 || before.equals(")") || words.get(i - 2).equals("struct"));
            if (body || word.equals("(")) {
                depth++;
            } else if (depth > 0) {
                depth -= word.equals(")") || word.equals("}") ? 1 : 0;
            } else if ((Lexer.isWordPart(before.charAt(0)) || ">},]".contains(before))
                    && reserved.stream().anyMatch(names -> names.contains(word))) {
                return true;
            }
        }
        return false;
    }
}
