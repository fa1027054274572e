package dev.atomport.internal.merge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes short conditions that tell configurations apart, asking of each switch only what the source asks of it. */
final class Conditions {
    /** A question about a switch, its opposite, and the configurations where it holds. */
    private record Question(String text, String opposite, BitSet holds) {
        Question negated(int count) {
            BitSet others = (BitSet) holds.clone();
            others.flip(0, count);
            return new Question(/* text= */ opposite, /* opposite= */ text, others);
        }
    }

    private final List<Question> questions = new ArrayList<>();
    private final List<Configuration> configurations;
    private final boolean strict;

    /** With {@code strict}, an undefined macro is never evaluated, which is an error in OpenGL ES. */
    Conditions(List<Switch> switches, List<Configuration> configurations, boolean strict) {
        this.configurations = configurations;
        this.strict = strict;
        for (Switch each : switches) {
            String name = each.name;
            if (each.testedForTruth) {
                askValue(each, name, "!" + name, value -> value != 0);
            }
            if (each.testedForDefinition) {
                ask(name, "defined(" + name + ")", "!defined(" + name + ")", OptionalLong::isPresent);
            }
            if (each.isClosed()) {
                askEachValue(each);
            }
        }
        List.copyOf(questions).forEach(question -> questions.add(question.negated(configurations.size())));
    }

    private void askEachValue(Switch each) {
        String name = each.name;
        List<Long> values = each.settings().stream()
                .map(setting -> setting.orElse(0))
                .distinct()
                .sorted()
                .toList();
        for (long number : values) {
            askValue(each, name + " == " + number, name + " != " + number, value -> value == number);
        }
        for (long number : values) {
            askValue(each, name + " >= " + number, name + " < " + number, value -> value >= number);
        }
        ask(name, "defined(" + name + ")", "!defined(" + name + ")", OptionalLong::isPresent);
    }

    private void askValue(Switch each, String text, String opposite, Predicate<Long> test) {
        String name = each.name;
        boolean guards = strict && each.settings().contains(OptionalLong.empty());
        if (guards && test.test(0L)) {
            askValue(each, opposite, text, test.negate());
        } else {
            ask(
                    name,
                    guards ? "defined(" + name + ") && " + text : text,
                    guards ? "(!defined(" + name + ") || " + opposite + ")" : opposite,
                    value -> test.test(value.orElse(0)));
        }
    }

    private void ask(String name, String text, String opposite, Predicate<OptionalLong> test) {
        BitSet holds = new BitSet();
        for (int i = 0; i < configurations.size(); i++) {
            holds.set(i, test.test(Switch.parse(configurations.get(i).defines().getOrDefault(name, ""))));
        }
        questions.add(new Question(text, opposite, holds));
    }

    /** A condition that holds in the wanted configurations and in no other of those that can reach it. */
    String of(BitSet wanted, BitSet reaching) {
        BitSet unwanted = (BitSet) reaching.clone();
        unwanted.andNot(wanted);
        BitSet left = (BitSet) wanted.clone();
        List<List<String>> terms = new ArrayList<>();
        while (!left.isEmpty()) {
            List<String> term = new ArrayList<>();
            int example = left.nextSetBit(0);
            BitSet covered = (BitSet) reaching.clone();
            while (covered.intersects(unwanted)) {
                Question best = best(example, covered, left, unwanted);
                term.add(best.text());
                covered.and(best.holds());
            }
            terms.add(term);
            left.andNot(covered);
        }
        List<String> alternatives = new ArrayList<>();
        for (List<String> term : terms) {
            String text = String.join(" && ", term);
            alternatives.add(terms.size() > 1 && term.size() > 1 ? "(" + text + ")" : text);
        }
        return String.join(" || ", alternatives);
    }

    /** Of the questions that hold for an example and rule something out, that which keeps most and rules out most. */
    private Question best(int example, BitSet covered, BitSet wanted, BitSet unwanted) {
        Question best = null;
        long bestScore = -1;
        for (Question question : questions) {
            int ruledOut = count(covered, unwanted, null) - count(covered, unwanted, question.holds());
            long score = (long) ruledOut * count(covered, wanted, question.holds());
            if (question.holds().get(example) && ruledOut > 0 && score > bestScore) {
                best = question;
                bestScore = score;
            }
        }
        return Objects.requireNonNull(best, "every two configurations differ in some question");
    }

    private static int count(BitSet a, BitSet b, @Nullable BitSet c) {
        BitSet common = (BitSet) a.clone();
        common.and(b);
        common.and(c == null ? a : c);
        return common.cardinality();
    }

    /** The directive that opens a group, in its short form where it has one. */
    static String opening(String condition) {
        boolean single = condition.indexOf(' ') < 0;
        int open = condition.indexOf("defined(");
        if (single && open >= 0) {
            String name = condition.substring(condition.indexOf('(') + 1, condition.length() - 1);
            return (open == 0 ? "#ifdef " : "#ifndef ") + name;
        }
        return "#if " + condition;
    }
}
