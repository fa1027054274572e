package dev.atomport.internal.merge;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the switches to keep and their values. A condition may hide in a branch of another, so it preprocesses every
 * configuration that it knows of until no new one turns up.
 */
final class SwitchFinder {
    static final int MOST_CONFIGURATIONS = 256;

    private final Source source;
    private final Language language;
    private final Options options;
    private final Map<String, Switch> switches = new LinkedHashMap<>();
    private final Map<String, Long> fallbacks = new HashMap<>();
    private final Set<String> usedInCode = new HashSet<>();
    /** The macros that the source defines other than as a default. */
    private final Map<String, Span> definedBySource = new HashMap<>();

    SwitchFinder(Source source, Language language, Options options) {
        this.source = source;
        this.language = language;
        this.options = options;
    }

    /** The macros whose conditions a merge may settle: the switches, and whatever the source derives from them. */
    Set<String> definedBySource() {
        return definedBySource.keySet();
    }

    List<Switch> find(Diagnostics diagnostics) {
        Set<Configuration> seen = new HashSet<>();
        Deque<Configuration> pending = new ArrayDeque<>(List.of(Configuration.NONE));
        Origin start = Origin.at(new SourceFile(source, null).start());
        while (!pending.isEmpty()) {
            Configuration configuration = pending.remove();
            if (seen.add(configuration)) {
                survey(Preprocessor.run(source, language, configuration.appliedTo(options), new Diagnostics()));
            }
            if (pending.isEmpty()) {
                Configuration.all(kept(), start).stream()
                        .filter(next -> !seen.contains(next))
                        .forEach(pending::add);
            }
        }
        for (String name : options.keptSwitches().keySet()) {
            Span definition = definedBySource.get(name);
            if (definition != null) {
                throw MergeProblem.SWITCH_DEFINED_IN_SOURCE.refuse(Origin.at(definition), name);
            } else if (!switches.containsKey(name)) {
                diagnostics.report(MergeProblem.UNKNOWN_SWITCH, start, name);
            }
        }
        return kept();
    }

    private List<Switch> kept() {
        List<Switch> kept = new ArrayList<>();
        for (Switch candidate : switches.values()) {
            if (!definedBySource.containsKey(candidate.name)) {
                candidate.fallback = candidate.alwaysDefined ? null : fallbacks.get(candidate.name);
                candidate.numeric |= usedInCode.contains(candidate.name);
                kept.add(candidate);
            }
        }
        return kept;
    }

    private void survey(TokenStream text) {
        Set<String> defaulted = new HashSet<>();
        for (Conditional conditional : text.conditionals()) {
            Guard guard = Guard.of(conditional);
            OptionalLong value =
                    guard != null && guard.isDefault() && guard.value().size() == 1
                            ? Switch.parse(guard.value().get(0))
                            : OptionalLong.empty();
            if (guard == null) {
                survey(conditional);
            } else if (value.isPresent()) {
                defaulted.add(guard.name());
                fallbacks.putIfAbsent(guard.name(), value.getAsLong());
                if (!options.keptSwitches()
                        .getOrDefault(guard.name(), List.of())
                        .isEmpty()) {
                    switchNamed(guard.name(), conditional);
                }
            }
        }
        for (Token token : text.tokens()) {
            for (Trivia trivia : token.leading()) {
                if (trivia instanceof Trivia.Define define
                        && !defaulted.contains(define.macro().identifier())) {
                    definedBySource.putIfAbsent(define.macro().identifier(), define.span());
                } else if (trivia instanceof Trivia.Undefine undefine) {
                    definedBySource.putIfAbsent(undefine.macro().identifier(), undefine.span());
                }
            }
        }
        text.expansions().forEach(expansion -> usedInCode.add(expansion.macro().identifier()));
    }

    private void survey(Conditional conditional) {
        List<String> words = conditional.condition();
        Set<String> names = DroppedSwitches.namesIn(conditional);
        Set<Long> numbers = new TreeSet<>();
        words.forEach(word -> Switch.parse(word).ifPresent(numbers::add));
        for (Macro macro : conditional.consulted()) {
            if (macro.home() == Macro.Home.PREDEFINED) {
                names.remove(macro.identifier());
            } else if (!switches.containsKey(macro.identifier()) && !fallbacks.containsKey(macro.identifier())) {
                macro.body().forEach(word -> Switch.parse(word).ifPresent(numbers::add));
            } else {
                names.add(macro.identifier());
            }
        }
        for (String name : names) {
            Switch tested = switchNamed(name, conditional);
            if (tested != null) {
                classify(tested, conditional, numbers);
            }
        }
    }

    private static void classify(Switch tested, Conditional conditional, Set<Long> numbers) {
        List<String> words = new ArrayList<>(conditional.condition());
        words.removeAll(List.of("(", ")"));
        boolean computed = !words.contains(tested.name);
        for (int i = 0; i < words.size(); i++) {
            if (!words.get(i).equals(tested.name)) {
                continue;
            }
            String before = i == 0 ? "" : words.get(i - 1);
            String after = i + 1 == words.size() ? "" : words.get(i + 1);
            if (conditional.directive().endsWith("def") || before.equals("defined")) {
                tested.testedForDefinition = true;
            } else if (isLogical(before) && isLogical(after)) {
                tested.testedForTruth = true;
            } else {
                computed = true;
            }
        }
        if (computed) {
            tested.numeric = true;
            boolean ordered = !Collections.disjoint(words, List.of("<", ">", "<=", ">="));
            for (long number : numbers) {
                for (int step = ordered ? -1 : 0; step <= (ordered ? 1 : 0); step++) {
                    tested.suggest(number + step);
                }
            }
        }
    }

    private static boolean isLogical(String word) {
        return word.isEmpty() || word.equals("!") || word.equals("&&") || word.equals("||");
    }

    /** The switch of this name, or null if it is not to be kept. */
    private @Nullable Switch switchNamed(String name, Conditional test) {
        List<String> stated = options.keptSwitches().get(name);
        String given = options.defines().get(name);
        boolean reserved = name.startsWith("__") || name.startsWith("GL_");
        if (switches.containsKey(name)
                || (stated == null && (!options.keepAllSwitches() || given != null || reserved))) {
            return switches.get(name);
        }
        Switch found = new Switch(name, test.span());
        List<String> values = new ArrayList<>(stated == null ? List.of() : stated);
        found.stated = !values.isEmpty();
        found.alwaysDefined = given != null;
        if (given != null) {
            values.add(given.isEmpty() ? "1" : given);
        }
        for (String value : values) {
            found.require(Switch.parse(value)
                    .orElseThrow(() -> MergeProblem.SWITCH_VALUE.refuse(Origin.at(test.span()), name, value)));
        }
        switches.put(name, found);
        return found;
    }
}
