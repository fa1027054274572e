package dev.atomport.internal.stage.normalise;

import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.tree.Symbol;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names that a file mentions under a condition, whether or not that holds now. */
final class ConditionalMentions {
    /** For each name, the innermost branches that have it. */
    private final Map<String, Set<Branch>> mentions = new HashMap<>();

    private static final class Branch {
        final int start;
        int end = Integer.MAX_VALUE;

        Branch(int start) {
            this.start = start;
        }
    }

    ConditionalMentions(String text) {
        Deque<Branch> open = new ArrayDeque<>();
        List<Lexeme> lexemes = Lexer.split(text);
        for (int i = 1; i < lexemes.size(); i++) {
            Lexeme word = lexemes.get(i);
            String directive = lexemes.get(i - 1).is("#") ? word.text() : "";
            if ((directive.startsWith("el") || directive.equals("endif")) && !open.isEmpty()) {
                open.pop().end = word.offset();
            }
            if (directive.startsWith("if") || directive.startsWith("el")) {
                open.push(new Branch(word.offset()));
            } else if (word.kind() == TokenKind.IDENTIFIER && !open.isEmpty()) {
                mentions.computeIfAbsent(word.text(), name -> new HashSet<>()).add(open.element());
            }
        }
    }

    /** Whether a symbol that the file declares is mentioned in a branch that it is not declared in. */
    boolean mayGainOrLoseUses(Symbol symbol) {
        Span declared = symbol.origin().first().site();
        return !declared.file().isHeader()
                && mentions.getOrDefault(symbol.origin().last().text(), Set.of()).stream()
                        .anyMatch(branch -> declared.offset() < branch.start || declared.offset() > branch.end);
    }
}
