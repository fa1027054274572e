package dev.atomport.internal.switches;

import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Keeps code from vanishing silently, by telling which conditions lost a branch. */
public final class DroppedSwitches {
    /** They mark the part of a shared header that is for the host's compiler. */
    private static final Set<String> HOST_MACROS = Set.of("__cplusplus", "__STDC__", "__OBJC__");

    /** The macros that leave the user nothing to decide: those that are kept, given with -D, or a compiler's own. */
    private final Set<String> kept;

    private final Predicate<String> isDefinedBySource;
    private final Budget copied = new Budget(Limits.ANALYSIS_WORK, "steps to find what its #elif branches depend on");
    /** The macros that a condition has found undefined, so that a build can choose them. */
    private final Set<String> open = new HashSet<>();

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Skipped> skipped = new LinkedHashMap<>();

    /** A branch with code, and the names that its group has tested up to there. */
    private record Skipped(Span place, List<String> names) {}

    /** A branch of a kept header that one shader does without, and the switches that would choose it. */
    public record Lost(String header, int offset, List<String> names) {}

    /** A branch that depends on kept switches and the source's own macros alone is not lost: its values are refused. */
    DroppedSwitches(Set<String> kept, Predicate<String> isDefinedBySource) {
        this.kept = new HashSet<>(kept);
        this.kept.addAll(HOST_MACROS);
        this.isDefinedBySource = isDefinedBySource;
    }

    public static void report(TokenStream text, Diagnostics diagnostics) {
        if (!text.conditionals().isEmpty()) {
            DroppedSwitches dropped = new DroppedSwitches(Set.of(), name -> false);
            dropped.add(text.conditionals(), true);
            dropped.report(diagnostics);
        }
    }

    /** Takes in one configuration. One that did not port has its own warning, which covers the branches it takes. */
    void add(List<Conditional> conditionals, boolean ported) {
        Map<Integer, Set<String>> groups = new HashMap<>();
        for (Conditional conditional : conditionals) {
            Set<String> tested = groups.computeIfAbsent(conditional.group(), unused -> new LinkedHashSet<>());
            tested.addAll(namesIn(conditional));
            open.addAll(conditional.undefined());
            for (Macro macro : conditional.consulted()) {
                if (macro.home() != Macro.Home.SOURCE) {
                    kept.add(macro.identifier());
                }
            }
            Span place = conditional.span();
            String key = place.offset() + " " + place.file().source().name();
            if (conditional.taken()) {
                taken.add(key);
            } else if (ported
                    && conditional.dropsCode()
                    && !taken.contains(key)
                    && !skipped.containsKey(key)
                    && Guard.of(conditional) == null) {
                copied.spend(tested.size(), Origin.at(place));
                skipped.put(
                        key,
                        new Skipped(place, isConstant(conditional, tested) ? List.of("#if 0") : List.copyOf(tested)));
            }
        }
    }

    private static boolean isConstant(Conditional conditional, Set<String> tested) {
        return tested.isEmpty() || conditional.condition().equals(List.of("0"));
    }

    /** Takes out the branches of these headers, which another shader may yet take. */
    List<Lost> takeOut(Set<String> headers) {
        skipped.keySet().removeAll(taken);
        List<Lost> lost = new ArrayList<>();
        for (Iterator<Skipped> each = skipped.values().iterator(); each.hasNext(); ) {
            Skipped branch = each.next();
            String file = branch.place().file().source().name();
            if (headers.contains(file)) {
                each.remove();
                lost.add(new Lost(file, branch.place().offset(), undecided(branch)));
            }
        }
        return lost;
    }

    private List<String> undecided(Skipped branch) {
        boolean switched = !Collections.disjoint(branch.names(), kept);
        return branch.names().stream()
                .filter(name -> !switched || (!kept.contains(name) && !isDefinedBySource.test(name)))
                .toList();
    }

    /** Reports by file, so that a batch tells of a shared header once. What the source itself decides is only a note. */
    void report(Diagnostics diagnostics) {
        skipped.keySet().removeAll(taken);
        Map<List<Object>, Skipped> byFile = new LinkedHashMap<>();
        for (Skipped branch : skipped.values()) {
            List<String> names = undecided(branch);
            boolean isSwitch = !Collections.disjoint(names, open);
            List<Object> key = List.of(branch.place().file().source().name(), isSwitch);
            for (String name : names) {
                List<String> listed = byFile.computeIfAbsent(
                                key, unused -> new Skipped(branch.place(), new ArrayList<>()))
                        .names();
                if (open.contains(name) == isSwitch) {
                    listed.add(name);
                }
            }
        }
        byFile.values()
                .forEach(first -> diagnostics.report(
                        open.contains(first.names().get(0))
                                ? MergeProblem.SWITCHES_DROPPED
                                : MergeProblem.BRANCHES_DROPPED,
                        Origin.at(first.place()),
                        MergeProblem.listed(first.names().stream().distinct().toList())));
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

    public static boolean isName(String word) {
        return (Character.isLetter(word.charAt(0)) || word.charAt(0) == '_')
                && !word.equals("defined")
                && !word.equals("true")
                && !word.equals("false");
    }
}
