package dev.atomport.internal.switches;

import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/** Writes short conditions that tell configurations apart, asking of each switch only what the source asks of it. */
public final class Conditions {
    private final List<Question> questions = new ArrayList<>();
    private final List<Configuration> configurations;
    private final List<Switch> switches;
    private final boolean strict;

    /** With {@code strict}, an undefined macro is never evaluated, which is an error in OpenGL ES. */
    Conditions(List<Switch> switches, List<Configuration> configurations, boolean strict) {
        this.configurations = configurations;
        this.switches = switches;
        this.strict = strict;
        for (Switch each : switches) {
            Switch.Kind kind = each.kind();
            if (each.changedBySource) {
                for (SwitchValue value : each.settings()) {
                    if (kind != Switch.Kind.OPAQUE || !value.isDefined()) {
                        askDefined(each, each.flagFor(value), value::equals);
                    }
                }
                continue;
            }
            if (each.testedForTruth && kind == Switch.Kind.NUMBERS) {
                askNumber(each, each.name, "!" + each.name, number -> number != 0);
            }
            if (each.testedForDefinition) {
                askDefined(each, each.name, SwitchValue::isDefined);
            }
            if (kind == Switch.Kind.NAMES) {
                each.definedSettings().forEach(value -> askDefined(each, each.flagFor(value), value::equals));
            } else if (kind == Switch.Kind.NUMBERS && each.isClosed()) {
                compare(each);
            }
            if (each.isClosed()) {
                askDefined(each, each.name, SwitchValue::isDefined);
            }
        }
        List.copyOf(questions).forEach(question -> questions.add(question.negated(configurations.size())));
    }

    private void compare(Switch each) {
        String name = each.name;
        NavigableMap<Long, String> spellings = new TreeMap<>();
        each.settings().forEach(value -> spellings.put(value.number().orElseThrow(), value.inCondition()));
        spellings.forEach((number, word) ->
                askNumber(each, name + " == " + word, name + " != " + word, value -> value == number));
        spellings.forEach(
                (number, word) -> askNumber(each, name + " >= " + word, name + " < " + word, value -> value >= number));
    }

    private void askNumber(Switch each, String text, String opposite, LongPredicate test) {
        String name = each.name;
        boolean guards = strict && each.mayBeUndefined();
        if (guards && test.test(0)) {
            askNumber(each, opposite, text, test.negate());
        } else {
            ask(
                    each,
                    guards ? "defined(" + name + ") && " + text : text,
                    guards ? "(!defined(" + name + ") || " + opposite + ")" : opposite,
                    value -> test.test(value.number().orElseThrow()));
        }
    }

    private void askDefined(Switch each, String macro, Predicate<SwitchValue> test) {
        ask(each, "defined(" + macro + ")", "!defined(" + macro + ")", test);
    }

    private void ask(Switch each, String text, String opposite, Predicate<SwitchValue> test) {
        List<String> passing =
                each.settings().stream().filter(test).map(SwitchValue::text).toList();
        BitSet holds = new BitSet();
        for (int i = 0; i < configurations.size(); i++) {
            holds.set(i, passing.contains(configurations.get(i).defines().getOrDefault(each.name, "")));
        }
        questions.add(new Question(each.name, text, opposite, holds));
    }

    /** A condition that holds in the wanted configurations and in no other of those that can reach it. */
    String of(BitSet wanted, BitSet reaching) {
        return of(wanted, reaching, questions);
    }

    /**
     * The same in place of a condition of the source with these words. In a list of permutations an unrelated switch may
     * tell the same by chance, so those that the source names are tried first.
     */
    String inPlaceOf(List<String> words, BitSet wanted, BitSet reaching) {
        List<Question> named = questions.stream()
                .filter(question -> words.contains(question.about()) && isListed(question.about()))
                .toList();
        try {
            return of(wanted, reaching, named.isEmpty() ? questions : named);
        } catch (Refusal tooFew) {
            return of(wanted, reaching);
        }
    }

    /** As {@link #of}, for a caller that reports no failure. It does not keep the source in memory, as the switches do. */
    BiFunction<BitSet, BitSet, String> withoutSource() {
        List<Question> all = List.copyOf(questions);
        return (wanted, reaching) -> Question.condition(wanted, reaching, all, (one, other) -> {
            Origin nowhere = Origin.at(new SourceFile(Source.of("", ""), null).start());
            return MergeProblem.MERGE_DIFFERS.refuse(nowhere, one);
        });
    }

    private boolean isListed(String name) {
        return switches.stream().anyMatch(each -> each.listed && each.name.equals(name));
    }

    private String of(BitSet wanted, BitSet reaching, List<Question> allowed) {
        return Question.condition(
                wanted,
                reaching,
                allowed,
                (one, other) -> indistinct(configurations.get(one), configurations.get(other)));
    }

    /** For two configurations whose ports differ, and that no question tells apart. */
    private Refusal indistinct(Configuration one, Configuration other) {
        Switch cause = switches.stream()
                .filter(each -> !Objects.equals(
                        one.defines().get(each.name), other.defines().get(each.name)))
                .findFirst()
                .orElse(switches.get(0));
        return MergeProblem.SWITCH_VALUE.refuse(
                Origin.at(cause.firstUse),
                cause.name,
                one.defines().getOrDefault(cause.name, ""),
                other.defines().getOrDefault(cause.name, ""));
    }

    /** The directive that opens a group, in its short form where it has one. */
    public static String opening(String condition) {
        boolean single = condition.indexOf(' ') < 0;
        int open = condition.indexOf("defined(");
        if (single && open >= 0) {
            String name = condition.substring(condition.indexOf('(') + 1, condition.length() - 1);
            return (open == 0 ? "#ifdef " : "#ifndef ") + name;
        }
        return "#if " + condition;
    }
}
