package dev.atomport.internal.print;

import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.TokenStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which macros a printing keeps, with what bodies. It narrows from one printing to the next until they agree with it. */
final class MacroPlan {
    final Set<Macro> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    /** The ported body of each kept macro that has been seen in use. */
    final IdentityHashMap<Macro, String> bodies = new IdentityHashMap<>();
    /** Those that are defined at the top, since the port uses them before the place of their definition. */
    final List<Macro> hoisted = new ArrayList<>();

    private final Map<Long, List<Expansion>> byRange = new HashMap<>();
    private final Map<Integer, List<Expansion>> byFirst = new HashMap<>();

    MacroPlan(TokenStream text) {
        for (Expansion expansion : text.expansions()) {
            if (expansion.end() > expansion.first()) {
                byRange.computeIfAbsent(range(expansion.first(), expansion.end()), key -> new ArrayList<>(1))
                        .add(expansion);
                byFirst.computeIfAbsent(expansion.first(), key -> new ArrayList<>(1))
                        .add(expansion);
            }
        }
    }

    /** The expansions that are exactly these tokens, outer before inner. */
    List<Expansion> spanning(int first, int end) {
        return byRange.getOrDefault(range(first, end), List.of());
    }

    /** The expansions that begin at a token, outer before inner. */
    List<Expansion> startingAt(int first) {
        return byFirst.getOrDefault(first, List.of());
    }

    /** Multiplied, since a long's hash is its halves' exclusive or, and the two are nearly equal. */
    private static long range(int first, int end) {
        return first * 0x9E37_79B9_7F4A_7C15L + end;
    }
}
