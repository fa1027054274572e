package dev.atomport.internal.switches;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Expansion;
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
import org.jspecify.annotations.Nullable;

/**
 * Finds the switches to keep and their values. A condition may hide in a branch of another, so it preprocesses every
 * configuration that it knows of until no new one turns up.
 */
final class SwitchFinder {
    final NamedNumbers numbers;
    private final Source source;
    private final Language language;
    private final Options options;
    private final Map<String, Switch> switches = new LinkedHashMap<>();
    private final Map<String, Fallback> fallbacks = new HashMap<>();
    private final Set<String> usedInCode = new HashSet<>();
    /** The macros that the source defines other than as a default. */
    private final Map<String, Span> definedBySource = new HashMap<>();

    private record Fallback(String value, Span place) {}

    SwitchFinder(Source source, Language language, Options options) {
        this.source = source;
        this.language = language;
        this.options = options;
        numbers = new NamedNumbers(language.other());
    }

    List<Switch> find(Diagnostics diagnostics) {
        Set<Configuration> seen = new HashSet<>();
        Deque<Configuration> pending = new ArrayDeque<>(List.of(Configuration.NONE));
        Span start = new SourceFile(source, null).start();
        options.defines()
                .forEach((name, value) -> numbers.add(
                        new Macro(name, null, Lexer.spellings(value), value, start, Macro.Home.COMMAND_LINE)));
        options.keptSwitches().keySet().forEach(numbers::exclude);
        while (!pending.isEmpty()) {
            Configuration configuration = pending.remove();
            if (seen.add(configuration)) {
                survey(Preprocessor.run(source, language, configuration.appliedTo(options), new Diagnostics()));
            }
            if (pending.isEmpty()) {
                Configuration.all(kept(), Origin.at(start)).stream()
                        .filter(next -> !seen.contains(next))
                        .forEach(pending::add);
            }
        }
        for (String name : options.keptSwitches().keySet()) {
            Span definition = definedBySource.get(name);
            if (definition != null) {
                throw MergeProblem.SWITCH_DEFINED_IN_SOURCE.refuse(Origin.at(definition), name);
            } else if (!switches.containsKey(name)) {
                diagnostics.report(MergeProblem.UNKNOWN_SWITCH, Origin.at(start), name);
            }
        }
        return kept();
    }

    private List<Switch> kept() {
        List<Switch> kept = new ArrayList<>();
        for (Switch candidate : switches.values()) {
            if (!definedBySource.containsKey(candidate.name)) {
                Fallback fallback = candidate.alwaysDefined ? null : fallbacks.get(candidate.name);
                candidate.fallback = fallback == null ? null : valueOf(candidate, fallback.value());
                candidate.fallbackAt = fallback == null ? null : fallback.place();
                candidate.usedInCode |= usedInCode.contains(candidate.name);
                givenValues(candidate.name).forEach(value -> candidate.require(value, valueOf(candidate, value)));
                kept.add(candidate);
            }
        }
        return kept;
    }

    /** A number that conditions test loses its {@code u} where the port's conditions could not have one. */
    private SwitchValue valueOf(Switch owner, String text) {
        SwitchValue value = numbers.valueOf(text);
        OptionalLong literal = SwitchValue.parse(text);
        return value.number().isEmpty() && literal.isPresent() && (owner.compared || owner.testedForTruth)
                ? SwitchValue.of(literal.getAsLong())
                : value;
    }

    private List<String> givenValues(String name) {
        List<String> values = new ArrayList<>(options.keptSwitches().getOrDefault(name, List.of()));
        String given = options.defines().get(name);
        if (given != null) {
            values.add(given);
        }
        values.replaceAll(value -> value.isBlank() ? "1" : oneLine(value.strip()));
        return values;
    }

    /** A value is written into an {@code #error}, which a line end or comment would break. */
    static String oneLine(String value) {
        boolean plain = value.indexOf('/') < 0 && value.chars().noneMatch(Character::isISOControl);
        return plain ? value : Guard.spelled(Lexer.spellings(value));
    }

    private boolean isStated(String name) {
        return !options.keptSwitches().getOrDefault(name, List.of()).isEmpty();
    }

    private void survey(TokenStream text) {
        List<Trivia> directives = Directives.of(text).others();
        for (Trivia directive : directives) {
            if (directive instanceof Trivia.Define define) {
                numbers.add(define.macro());
            }
        }
        Set<String> defaulted = new HashSet<>();
        for (Conditional conditional : text.conditionals()) {
            Guard guard = Guard.of(conditional);
            if (guard == null) {
                survey(conditional);
            } else if (guard.isDefault() && !guard.value().isEmpty() && noteDefault(guard, conditional.span())) {
                defaulted.add(guard.name());
            }
        }
        for (Trivia directive : directives) {
            Macro macro = Directives.macroOf(directive);
            if (directive instanceof Trivia.Undefine undefine
                    && isStated(undefine.macro().identifier())) {
                // It may respell the value that it was given, as a port does.
                defaulted.add(undefine.macro().identifier());
            } else if (macro != null
                    && (directive instanceof Trivia.Undefine || !defaulted.contains(macro.identifier()))) {
                definedBySource.putIfAbsent(macro.identifier(), directive.span());
            }
        }
        surveyCode(text);
        surveyConstants(text.tokens());
    }

    /** Finds {@code const uint WIDTH = 64;} for the switch {@code WIDTH}. */
    private void surveyConstants(List<Token> tokens) {
        for (int i = 2; !switches.isEmpty() && i + 3 < tokens.size(); i++) {
            if (tokens.get(i + 1).is("=")
                    && tokens.get(i - 2).is("const")
                    && tokens.get(i + 3).is(";")) {
                Switch overriding = switches.get(tokens.get(i).text());
                String value = tokens.get(i + 2).text();
                if (overriding != null && overriding.constant == null) {
                    // With the constant's own type, the code that uses it has one port for both.
                    boolean digits = value.chars().allMatch(Character::isDigit);
                    String suffix = !digits
                            ? ""
                            : tokens.get(i - 1).is("uint")
                                    ? "u"
                                    : tokens.get(i - 1).is("float") ? ".0" : "";
                    overriding.constant = new SwitchValue(value + suffix, SwitchValue.parse(value + suffix));
                }
            }
        }
    }

    /** Returns whether a switch could have this default: a number, or anything if its values are stated. */
    private boolean noteDefault(Guard guard, Span place) {
        String name = guard.name();
        String value = Guard.spelled(guard.value());
        if (!isStated(name)
                && SwitchValue.parse(value).isEmpty()
                && numbers.valueOf(value).number().isEmpty()) {
            return false;
        }
        fallbacks.putIfAbsent(name, new Fallback(value, place));
        numbers.exclude(name);
        if (isStated(name)) {
            switchNamed(name, place);
        }
        return true;
    }

    /** A switch with stated values needs no condition: it may be a type or a size that the code uses. */
    private void surveyCode(TokenStream text) {
        for (Expansion expansion : text.expansions()) {
            String name = expansion.macro().identifier();
            if (usedInCode.add(name) && isStated(name)) {
                switchNamed(name, expansion.site());
            }
        }
        for (Token token : options.keptSwitches().isEmpty() ? List.<Token>of() : text.tokens()) {
            if (isStated(token.text())) {
                switchNamed(token.text(), token.site());
            }
        }
    }

    private void survey(Conditional conditional) {
        Set<String> names = DroppedSwitches.namesIn(conditional);
        List<String> operands = new ArrayList<>(conditional.condition());
        for (Macro macro : conditional.consulted()) {
            String name = macro.identifier();
            if (macro.home() == Macro.Home.PREDEFINED) {
                names.remove(name);
            } else if (switches.containsKey(name) || fallbacks.containsKey(name)) {
                names.add(name);
            } else if (numbers.valueOf(name).number().isEmpty()) {
                operands.addAll(macro.body());
            }
        }
        List<SwitchValue> values = new ArrayList<>();
        for (String word : operands) {
            OptionalLong literal = SwitchValue.parse(word);
            if (literal.isPresent()) {
                values.add(SwitchValue.of(literal.getAsLong()));
            } else if (numbers.isMacro(word) && numbers.valueOf(word).number().isPresent()) {
                values.add(numbers.valueOf(word));
            }
        }
        for (String name : names) {
            Switch tested = switchNamed(name, conditional.span());
            if (tested != null) {
                classify(tested, conditional, values);
            }
        }
    }

    private static void classify(Switch tested, Conditional conditional, List<SwitchValue> values) {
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
        tested.compared |= computed;
        boolean ordered = !Collections.disjoint(words, List.of("<", ">", "<=", ">="));
        for (SwitchValue value : computed ? values : List.<SwitchValue>of()) {
            long number = value.number().orElseThrow();
            // A name from elsewhere in the condition is no name for a value of this switch.
            boolean beside = Math.abs(words.indexOf(value.text()) - words.indexOf(tested.name)) == 2;
            tested.suggest(beside && value.isName() ? value : SwitchValue.of(number));
            if (ordered) {
                tested.suggest(SwitchValue.of(number - 1));
                tested.suggest(SwitchValue.of(number + 1));
            }
        }
    }

    private static boolean isLogical(String word) {
        return word.isEmpty() || word.equals("!") || word.equals("&&") || word.equals("||");
    }

    /** The switch of this name, or null if it is not to be kept. */
    private @Nullable Switch switchNamed(String name, Span use) {
        boolean given = options.defines().containsKey(name);
        boolean reserved = name.startsWith("__") || name.startsWith("GL_");
        boolean wanted = options.keptSwitches().containsKey(name) || (options.keepAllSwitches() && !given && !reserved);
        if (wanted && !switches.containsKey(name)) {
            Switch found = new Switch(name, use);
            found.stated = isStated(name);
            found.alwaysDefined = given;
            switches.put(name, found);
        }
        return switches.get(name);
    }
}
