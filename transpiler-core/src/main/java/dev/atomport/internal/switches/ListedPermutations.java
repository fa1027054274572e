package dev.atomport.internal.switches;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;

/**
 * The permutations that a build lists, which take the place of a cross product. A macro that has one value in all of
 * them is fixed, as by {@code -D}. The others are switches, if the source asks about them.
 */
final class ListedPermutations {
    /** The macro that chooses a permutation where no condition can tell them apart by their own macros. */
    static final String SELECTOR = "ATOMPORT_PERMUTATION";

    final NamedNumbers numbers;
    /** Each once, in the order of the list. */
    final List<Configuration> configurations;
    /** Those given, with the fixed macros and without the list. */
    final Options options;

    private final Set<String> varying = new LinkedHashSet<>();
    private final Map<String, Span> firstUses = new HashMap<>();
    private final Set<String> testedForDefinition = new HashSet<>();
    private final Set<String> valueUsed = new HashSet<>();
    private final Set<String> definedBySource = new HashSet<>();

    ListedPermutations(Options given, Language target) {
        numbers = new NamedNumbers(target);
        given.permutations().forEach(each -> varying.addAll(each.keySet()));
        Set<Configuration> distinct = new LinkedHashSet<>();
        for (Map<String, String> permutation : given.permutations()) {
            Map<String, String> defines = new LinkedHashMap<>();
            for (String name : varying) {
                String value = permutation.getOrDefault(name, given.defines().get(name));
                if (value != null) {
                    defines.put(name, value.isBlank() ? SwitchValue.EMPTY.text() : SwitchFinder.oneLine(value.strip()));
                }
            }
            distinct.add(new Configuration(Collections.unmodifiableMap(defines)));
        }
        configurations = List.copyOf(distinct);
        Options.Builder fixed = given.toBuilder().permutations(List.of());
        configurations.get(0).defines().forEach((name, value) -> {
            if (configurations.stream()
                    .allMatch(each -> value.equals(each.defines().get(name)))) {
                fixed.define(name, value);
                varying.remove(name);
            }
        });
        // This tells the planner of stages that each permutation has varyings of its own.
        options = fixed.keepAllSwitches(configurations.size() > 1).build();
        varying.forEach(numbers::exclude);
    }

    /** Notes what one permutation of the source asks of its macros. */
    void survey(TokenStream text) {
        for (Trivia directive : Directives.of(text).others()) {
            Macro macro = Directives.macroOf(directive);
            if (macro != null) {
                definedBySource.add(macro.identifier());
                numbers.add(macro);
            }
        }
        text.conditionals().forEach(this::survey);
        for (Expansion expansion : text.expansions()) {
            useValue(expansion.macro().identifier(), expansion.site());
        }
    }

    private void survey(Conditional conditional) {
        List<String> words = new ArrayList<>(conditional.condition());
        words.removeAll(List.of("(", ")"));
        for (int i = 0; i < words.size(); i++) {
            if (conditional.directive().endsWith("def")
                    || (i > 0 && words.get(i - 1).equals("defined"))) {
                testedForDefinition.add(words.get(i));
                firstUses.putIfAbsent(words.get(i), conditional.span());
            } else {
                useValue(words.get(i), conditional.span());
            }
        }
        Set<String> reached = new HashSet<>(conditional.undefined());
        conditional.consulted().forEach(macro -> reached.add(macro.identifier()));
        words.forEach(reached::remove);
        reached.forEach(name -> useValue(name, conditional.span()));
    }

    private void useValue(String name, Span place) {
        valueUsed.add(name);
        firstUses.putIfAbsent(name, place);
    }

    /** Call it once every permutation has been surveyed. */
    List<Switch> switches() {
        List<Switch> switches = new ArrayList<>();
        for (String name : varying) {
            Span use = firstUses.get(name);
            if (use == null) {
                continue;
            }
            Switch each = new Switch(name, use);
            each.stated = true;
            each.listed = true;
            each.alwaysDefined = true;
            each.testedForDefinition = testedForDefinition.contains(name);
            each.changedBySource = definedBySource.contains(name);
            each.opaque = !valueUsed.contains(name);
            for (Configuration configuration : configurations) {
                String text = configuration.defines().get(name);
                each.alwaysDefined &= text != null;
                if (text != null) {
                    each.require(text, valueOf(text));
                    // Such a name cannot stand for a number for a moment, since it is a macro already.
                    each.opaque |= varying.contains(text) || options.defines().containsKey(text);
                }
            }
            switches.add(each);
        }
        // Of two questions that serve alike a condition asks the first, which should be one that the source asks.
        switches.sort(Comparator.comparing(each -> !each.testedForDefinition));
        return switches;
    }

    /** {@code X == 3} does not test a value such as {@code 1 | 2}. */
    private SwitchValue valueOf(String text) {
        return Lexer.spellings(text).size() == 1 || SwitchValue.parse(text).isPresent()
                ? numbers.valueOf(text)
                : new SwitchValue(text, OptionalLong.empty());
    }

    /** Gives each variant its place in the list as the {@link #SELECTOR}, which is then the only switch. */
    static Switch number(List<Variant> variants, Span start) {
        Switch selector = new Switch(SELECTOR, start);
        selector.stated = true;
        selector.alwaysDefined = true;
        for (int i = 0; i < variants.size(); i++) {
            SwitchValue number = SwitchValue.of(i);
            selector.require(number.text(), number);
            Variant variant = variants.get(i);
            variants.set(i, variant.in(variant.configuration().with(SELECTOR, number)));
        }
        return selector;
    }

    /**
     * The build goes on giving a listed macro that is no switch, in the source's spelling. Where the port has another,
     * {@code #define T vec3} becomes {@code #undef T} and {@code #define T vec3}.
     */
    static List<Line> redefining(List<Line> lines, Configuration configuration, List<Switch> switches) {
        Map<String, List<String>> given = new HashMap<>();
        configuration.defines().forEach((name, value) -> {
            List<String> words = Lexer.spellings("#define " + name + " " + value);
            given.put(words.get(2), words);
        });
        switches.forEach(each -> given.remove(each.name));
        List<Line> result = new ArrayList<>();
        for (Line line : lines) {
            List<String> words = given.isEmpty() ? null : given.remove(line.macro());
            boolean respelled =
                    words != null && line.isDirective("define") && !Objects.equals(words, Lexer.spellings(line.text()));
            result.add(respelled ? line.withText("#undef " + line.macro() + "\n" + line.text()) : line);
        }
        return result;
    }
}
