package dev.atomport.internal.preprocess;

import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes out the {@code #define}s of some headers that nothing else in a shader has to do with, and their comments. */
public final class UnusedDefinitions {
    private static final Pattern CONDITION = Pattern.compile("#[ \\t]*+(?:el)?if(?:[^\\\\\\n]++|\\\\\\r?\\n?)*+");

    /** By their names. */
    private final Map<String, Macro> unused = new HashMap<>();

    private final Deque<Macro> pending = new ArrayDeque<>();

    private UnusedDefinitions() {}

    public static TokenStream dropFrom(Predicate<SourceFile> headers, TokenStream text) {
        UnusedDefinitions search = new UnusedDefinitions();
        search.find(headers, text);
        if (search.unused.isEmpty()) {
            return text;
        }
        List<Token> tokens = new ArrayList<>(text.tokens());
        List<Token> annotated = new ArrayList<>(text.annotated().size());
        for (Token token : text.annotated()) {
            List<Trivia> rest = search.without(token.leading());
            if (rest.size() < token.leading().size()) {
                tokens.set(token.index(), token.after(rest));
            }
            if (!rest.isEmpty()) {
                annotated.add(tokens.get(token.index()));
            }
        }
        return text.with(tokens, annotated);
    }

    private void find(Predicate<SourceFile> headers, TokenStream text) {
        List<Macro> others = new ArrayList<>();
        for (Token token : text.annotated()) {
            for (Trivia trivia : token.leading()) {
                // Where a name has two definitions, the port of each depends on the other.
                if (trivia instanceof Trivia.Define define
                        && (!headers.test(define.span().file())
                                || unused.putIfAbsent(define.macro().identifier(), define.macro()) != null)) {
                    others.add(define.macro());
                } else if (trivia instanceof Trivia.Undefine undefine) {
                    others.add(undefine.macro());
                }
            }
        }
        for (Macro macro : others) {
            use(macro.identifier());
            macro.body().forEach(this::use);
        }
        for (Expansion expansion : text.expansions()) {
            use(expansion.macro().identifier());
        }
        for (Conditional conditional : text.conditionals()) {
            conditional.consulted().forEach(macro -> use(macro.identifier()));
            conditional.undefined().forEach(this::use);
        }
        // The shader's own conditions stay in its port, even those that were never evaluated.
        for (Matcher found = CONDITION.matcher(text.file().text()); found.find(); ) {
            Lexer.spellings(found.group()).forEach(this::use);
        }
    }

    private void use(String name) {
        for (Macro macro = unused.remove(name); macro != null; macro = pending.poll()) {
            for (String word : macro.body()) {
                Macro inner = unused.remove(word);
                if (inner != null) {
                    pending.add(inner);
                }
            }
        }
    }

    private List<Trivia> without(List<Trivia> all) {
        List<Trivia> rest = new ArrayList<>(all.size());
        boolean dropped = false;
        for (Trivia trivia : all) {
            dropped = trivia instanceof Trivia.Define define
                    ? unused.containsKey(define.macro().identifier())
                    : dropped && trivia instanceof Trivia.Comment && trivia.lineBreaks() == 0;
            if (!dropped) {
                rest.add(trivia);
            }
            while (dropped
                    && !rest.isEmpty()
                    && rest.get(rest.size() - 1) instanceof Trivia.Comment above
                    && above.lineBreaks() > 0) {
                rest.remove(rest.size() - 1);
            }
        }
        return rest;
    }
}
