package dev.atomport.internal.print.macros;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.TokenStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which macros a printing keeps, with what bodies. It narrows from one printing to the next until they agree with it. */
public final class MacroPlan {
    public final Set<Macro> kept = new HashSet<>();
    /** The ported body of each kept macro that has been seen in use. */
    final Map<Macro, String> bodies = new HashMap<>();
    /** Those that are defined at the top, since the port uses them before the place of their definition. */
    final List<Macro> hoisted = new ArrayList<>();
    /** Those that stay expanded where they are no whole node, since such a use disagreed with another. */
    final Set<Macro> wholeOnly = new HashSet<>();
    /** Those whose calls convert the arguments, since their uses need different conversions. */
    final Set<Macro> convertedByCallers = new HashSet<>();

    private final Map<Integer, List<Expansion>> byFirst = new HashMap<>();
    private final Map<Integer, List<Expansion>> pastedNumbers = new HashMap<>();
    private final Map<Integer, List<Expansion>> blanks = new HashMap<>();

    /** Null unless headers are kept. */
    public final @Nullable HeaderMacros headers;

    public MacroPlan(TokenStream text, @Nullable HeaderMacros headers) {
        this.headers = headers;
        for (Expansion expansion : text.expansions()) {
            if (expansion.isPastedNumber()) {
                add(expansion, pastedNumbers);
            } else if (expansion.end() > expansion.first()) {
                add(expansion, byFirst);
            } else if (expansion.end() == expansion.first()
                    && expansion.parent() == null
                    && expansion.macro().parameters() == null) {
                add(expansion, blanks);
            }
        }
    }

    private static void add(Expansion expansion, Map<Integer, List<Expansion>> byToken) {
        List<Expansion> others = byToken.get(expansion.first());
        if (others == null) {
            others = new ArrayList<>(1);
            byToken.put(expansion.first(), others);
        }
        others.add(expansion);
    }

    /** Begins where the plan of a port of much the same text has ended. */
    void follow(MacroPlan settled) {
        kept.retainAll(settled.kept);
        bodies.putAll(settled.bodies);
        hoisted.addAll(settled.hoisted);
        wholeOnly.addAll(settled.wholeOnly);
        convertedByCallers.addAll(settled.convertedByCallers);
    }

    /** Whether a macro is kept as any one of its uses would have it. */
    public boolean isPlainlyKept(Macro macro) {
        return kept.contains(macro)
                && !wholeOnly.contains(macro)
                && !convertedByCallers.contains(macro)
                && !hoisted.contains(macro);
    }

    /** The tokens of a kept macro's body in the port. */
    public List<String> bodyOf(Macro macro) {
        String body = bodies.get(macro);
        return body == null ? macro.body() : Lexer.spellings(body);
    }

    /** The kept macros whose bodies are not the source's. */
    public Set<Macro> respelled() {
        Set<Macro> respelled = new HashSet<>();
        bodies.forEach((macro, body) -> {
            if (kept.contains(macro) && !Lexer.spellings(body).equals(macro.body())) {
                respelled.add(macro);
            }
        });
        return respelled;
    }

    /** The expansions that begin at a token, outer before inner. */
    List<Expansion> startingAt(int token) {
        return byFirst.getOrDefault(token, List.of());
    }

    /** The expansions that gave the number which was pasted to the end of a token, outer before inner. */
    List<Expansion> pastedTo(int token) {
        return pastedNumbers.getOrDefault(token, List.of());
    }

    /** The uses of macros that stand for nothing, directly before a token. */
    List<Expansion> blanksBefore(int token) {
        return blanks.isEmpty() ? List.of() : blanks.getOrDefault(token, List.of());
    }
}
