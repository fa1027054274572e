package dev.atomport.cli.usage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One option of a command.
 *
 * @param name with its dashes
 * @param alias another spelling, or empty
 * @param valueNames what help calls each value it takes; the shell completes FILE and DIR as paths
 * @param choices the only values allowed, or empty
 */
public record Flag(String name, String alias, List<String> valueNames, List<String> choices, String description) {
    /** A flag without a value. */
    public static Flag toggle(String name, String description) {
        return new Flag(name, "", List.of(), List.of(), description);
    }

    /** A flag with a value, or with several if {@code valueNames} holds several names with blanks between. */
    public static Flag valued(String name, String valueNames, String description) {
        return new Flag(name, "", List.of(valueNames.split(" ", -1)), List.of(), description);
    }

    public static Flag choice(String name, List<String> choices, String description) {
        return new Flag(name, "", List.of(String.join("|", choices)), choices, description);
    }

    /** A choice among an enum's constants, each spelled as {@link #spelling} says. */
    public static Flag choice(String name, Enum<?>[] constants, String description) {
        List<String> choices = new ArrayList<>();
        for (Enum<?> constant : constants) {
            choices.add(spelling(constant));
        }
        return choice(name, List.copyOf(choices), description);
    }

    /** In lower case, with hyphens. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Flag or(String otherSpelling) {
        return new Flag(name, otherSpelling, valueNames, choices, description);
    }

    List<String> spellings() {
        return alias.isEmpty() ? List.of(name) : List.of(name, alias);
    }

    /** Whether the value may follow this spelling directly, as in {@code -DNAME} and {@code -Wno-CODE}. */
    boolean joins(String spelling) {
        return valueNames.size() == 1 && (spelling.length() == 2 || spelling.endsWith("-"));
    }
}
