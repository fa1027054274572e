package dev.atomport.internal.merge;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Gives the one warning that keeps code from vanishing silently: which conditions lost a branch. */
public final class DroppedSwitches {
    private static final int MOST_NAMES = 24;

    private final Set<String> names = new LinkedHashSet<>();
    private @Nullable Span first;

    DroppedSwitches() {}

    public static void report(TokenStream text, Diagnostics diagnostics) {
        DroppedSwitches dropped = new DroppedSwitches();
        dropped.add(text, Set.of());
        dropped.report(diagnostics);
    }

    /** Takes in one configuration, in which the branches that depend on these names are not lost. */
    void add(TokenStream text, Set<String> kept) {
        Map<Integer, Set<String>> groups = new HashMap<>();
        for (Conditional conditional : text.conditionals()) {
            Set<String> tested = groups.computeIfAbsent(conditional.group(), unused -> new LinkedHashSet<>());
            tested.addAll(namesIn(conditional));
            if (conditional.dropsCode() && Collections.disjoint(tested, kept) && Guard.of(conditional) == null) {
                names.addAll(tested.isEmpty() ? List.of("#if 0") : tested);
                first = first == null ? conditional.span() : first;
            }
        }
    }

    void report(Diagnostics diagnostics) {
        if (first != null) {
            List<String> all = new ArrayList<>(names);
            String listed = String.join(", ", all.subList(0, Math.min(MOST_NAMES, all.size())));
            String more = all.size() > MOST_NAMES ? " and " + (all.size() - MOST_NAMES) + " more" : "";
            diagnostics.report(MergeProblem.SWITCHES_DROPPED, Origin.at(first), listed + more);
        }
    }

    /** The names that a condition mentions, and those that it reaches through macros and that nothing defines. */
    static Set<String> namesIn(Conditional conditional) {
        Set<String> found = new LinkedHashSet<>();
        for (String word : conditional.condition()) {
            if (isName(word)) {
                found.add(word);
            }
        }
        found.addAll(new TreeSet<>(conditional.undefined()));
        return found;
    }

    static boolean isName(String word) {
        return (Character.isLetter(word.charAt(0)) || word.charAt(0) == '_')
                && !word.equals("defined")
                && !word.equals("true")
                && !word.equals("false");
    }
}
