package dev.atomport.internal.merge;

import dev.atomport.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A macro that conditions test, and what they ask of it. */
final class Switch {
    final String name;
    final Span firstTest;
    /** The values to port; once they are stated, none is added. */
    private final Set<Long> values = new TreeSet<>();

    boolean stated;
    boolean testedForDefinition;
    boolean testedForTruth;
    /** Whether it is compared, computed with or used in code, so that each value may give another port. */
    boolean numeric;
    /** Whether the user has given it a value with -D, so that it is never undefined. */
    boolean alwaysDefined;
    /** What the source's {@code #ifndef} makes of it. */
    @Nullable
    Long fallback;

    Switch(String name, Span firstTest) {
        this.name = name;
        this.firstTest = firstTest;
    }

    void suggest(long value) {
        if (!stated && value >= 0) {
            values.add(value);
        }
    }

    void require(long value) {
        values.add(value);
    }

    /** Its values, the usual one first; an empty one stands for undefined. */
    List<OptionalLong> settings() {
        Set<Long> all = new TreeSet<>(values);
        if (!stated && (all.isEmpty() || testedForTruth) && all.stream().allMatch(value -> value == 0)) {
            all.add(1L);
        }
        boolean undefinedIsZero = fallback == null && !alwaysDefined && !testedForDefinition;
        if (!stated && (numeric || (testedForTruth && !undefinedIsZero))) {
            all.add(0L);
        }
        List<OptionalLong> settings = new ArrayList<>();
        if (fallback != null) {
            all.remove(fallback);
            settings.add(OptionalLong.of(fallback));
        } else if (!alwaysDefined) {
            settings.add(OptionalLong.empty());
        }
        all.forEach(value -> settings.add(OptionalLong.of(value)));
        return settings;
    }

    /** Whether values other than those ported could mean something that no port has seen. */
    boolean isClosed() {
        return numeric || stated;
    }

    static OptionalLong parse(String word) {
        String digits = word.endsWith("u") || word.endsWith("U") ? word.substring(0, word.length() - 1) : word;
        try {
            return OptionalLong.of(Integer.decode(digits));
        } catch (NumberFormatException notANumber) {
            return OptionalLong.empty();
        }
    }
}
