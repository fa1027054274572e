package dev.atomport.internal.switches.headers;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.switches.DroppedSwitches;
import dev.atomport.internal.switches.Line;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The macros of one port, wherever it defines them, for looking through them at a piece of its code. */
final class PortMacros {
    /** The last definition of each. */
    private final Map<String, String> definitions = new HashMap<>();
    /** The words of all the definitions of each. */
    private final Map<String, Set<String>> words = new HashMap<>();

    void add(Line definition) {
        List<String> own = Lexer.spellings(definition.text());
        definitions.put(own.get(2), definition.text());
        words.computeIfAbsent(own.get(2), unused -> new LinkedHashSet<>()).addAll(own.subList(3, own.size()));
    }

    /** These names, and those in the definitions that they lead to. */
    Set<String> reachedFrom(Collection<String> names) {
        Set<String> reached = new LinkedHashSet<>(names);
        Deque<String> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            for (String word : words.getOrDefault(pending.remove(), Set.of())) {
                if (DroppedSwitches.isName(word) && reached.add(word)) {
                    pending.add(word);
                }
            }
        }
        return reached;
    }

    /** The tokens that code becomes; the code itself if that cannot be told, as for half a macro call. */
    List<String> expand(List<String> code) {
        if (code.stream().noneMatch(definitions::containsKey)) {
            return code;
        }
        StringBuilder text = new StringBuilder();
        reachedFrom(code).stream()
                .map(definitions::get)
                .filter(Objects::nonNull)
                .forEach(each -> text.append(each).append('\n'));
        Diagnostics problems = new Diagnostics();
        List<Token> tokens = Preprocessor.run(
                        Source.of("", text + String.join(" ", code)), Language.HLSL, Options.defaults(), problems)
                .tokens();
        return problems.hasErrors()
                ? code
                : tokens.subList(0, tokens.size() - 1).stream().map(Token::text).toList();
    }

    boolean isMacro(String name) {
        return definitions.containsKey(name);
    }
}
