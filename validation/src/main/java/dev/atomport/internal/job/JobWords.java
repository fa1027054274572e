package dev.atomport.internal.job;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The words that a job uses for the constants of enums. */
final class JobWords {
    private JobWords() {}

    /** An enum's constant as a job spells it. */
    static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <T> Map<String, T> vocabulary(T[] meanings, Function<T, String> spelling) {
        Map<String, T> words = new LinkedHashMap<>();
        for (T meaning : meanings) {
            words.put(spelling.apply(meaning), meaning);
        }
        return words;
    }
}
