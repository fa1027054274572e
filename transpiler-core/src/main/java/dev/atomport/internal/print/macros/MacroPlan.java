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
    static final String NO_BODY = "its text is no whole piece of the port";

    public final Set<Macro> kept = new HashSet<>();
    /** The ported body of each kept macro that has been seen in use. */
    final Map<Macro, String> bodies = new HashMap<>();
    /** Those that are defined at the top, since the port uses them before the place of their definition. */
    final List<Macro> hoisted = new ArrayList<>();
    /** Those that stay expanded where they are no whole node, since such a use disagreed with another. */
    final Set<Macro> wholeOnly = new HashSet<>();
    /** Those whose calls convert the arguments, since their uses need different conversions. */
    final Set<Macro> convertedByCallers = new HashSet<>();

    /** Why each macro that is not kept is not, if it was a candidate. */
    final Map<Macro, String> reasons = new HashMap<>();
    /** What the code that is not printed asks of its macros. */
    final Map<Macro, MacroVerdict> given = new HashMap<>();
    /** Those that another shader may well keep plainly, since what stands in the way here is no header's use of them. */
    final Set<Macro> contested = new HashSet<>();
    /** The uses that the last printing has. */
    Set<Expansion> restored = Set.of();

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

    /** Begins with what code that is not printed asks of a macro. */
    void follow(Macro macro, MacroVerdict verdict) {
        given.put(macro, verdict);
        if (verdict instanceof MacroVerdict.Expanded expanded) {
            drop(macro, expanded.reason());
        } else if (verdict instanceof MacroVerdict.Kept way && kept.contains(macro)) {
            bodies.put(macro, way.body());
            hoisted.addAll(way.hoisted() ? List.of(macro) : List.of());
            wholeOnly.addAll(way.wholeOnly() ? List.of(macro) : List.of());
            convertedByCallers.addAll(way.convertedByCallers() ? List.of(macro) : List.of());
        }
    }

    void drop(Macro macro, String reason) {
        if (kept.remove(macro)) {
            hoisted.remove(macro);
            reasons.put(macro, reason);
        }
    }

    public Map<Macro, MacroVerdict> given() {
        return given;
    }

    /** The body that code which is not printed asks for, if any does. */
    @Nullable
    String givenBody(Macro macro) {
        return !given.isEmpty() && given.get(macro) instanceof MacroVerdict.Kept way ? way.body() : null;
    }

    /** Null if no use has shown what its body must be, nor that it can have none. */
    public @Nullable MacroVerdict verdictOn(Macro macro) {
        String body = kept.contains(macro) ? bodies.get(macro) : null;
        String reason = reasons.get(macro);
        return body != null
                ? new MacroVerdict.Kept(
                        body, hoisted.contains(macro), wholeOnly.contains(macro), convertedByCallers.contains(macro))
                : reason == null || reason.equals(NO_BODY) ? null : new MacroVerdict.Expanded(reason);
    }

    public boolean isContested(Macro macro) {
        return contested.contains(macro);
    }

    public boolean isRestored(Expansion use) {
        return restored.contains(use);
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
