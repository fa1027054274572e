package dev.atomport.internal.switches;

import dev.atomport.internal.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A macro that conditions test, and what they ask of it. */
final class Switch {
    final String name;
    final Span firstUse;
    /** The values to port; once they are stated, none is added. */
    private final Map<String, SwitchValue> values = new LinkedHashMap<>();

    boolean stated;
    /** Whether its values are those of listed permutations. */
    boolean listed;
    /** For a listed one: whether the source defines or undefines it, so that only the top of a port sees what was given. */
    boolean changedBySource;
    /** For a listed one: whether its values need not or cannot be tested, whatever they look like. */
    boolean opaque;

    boolean testedForDefinition;
    boolean testedForTruth;
    /** Whether a condition compares it or computes with it. */
    boolean compared;

    boolean usedInCode;

    /** The value of the constant of its name that the source declares while it is undefined. */
    @Nullable
    SwitchValue constant;

    /** Whether that value is a whole number that has decided something in the port, such as an offset. */
    boolean builtIn;
    /** Whether it is never undefined: the user has given it a value with -D, or the source needs one. */
    boolean alwaysDefined;
    /** What the source's {@code #ifndef} makes of it. */
    @Nullable
    SwitchValue fallback;
    /** Where that {@code #ifndef} is. */
    @Nullable
    Span fallbackAt;

    /** How a port tells the values apart. */
    enum Kind {
        /** By comparing them. */
        NUMBERS,
        /** By a macro for each value, which {@link SwitchOpening} derives. */
        NAMES,
        /** It cannot, as with {@code 0.5} and {@code 2.0}. */
        OPAQUE
    }

    Switch(String name, Span firstUse) {
        this.name = name;
        this.firstUse = firstUse;
    }

    void suggest(SwitchValue value) {
        if (!stated && value.number().orElse(-1) >= 0) {
            require(value.text(), value);
        }
    }

    /** Replaces what the same text was taken for before, when less was known of the source. */
    void require(String text, SwitchValue value) {
        values.put(text, value);
    }

    /** Its values, the usual one first. Of two that are one number, a name is preferred. */
    List<SwitchValue> settings() {
        if (isTunable()) {
            return List.of(SwitchValue.UNDEFINED, Objects.requireNonNull(constant));
        }
        List<SwitchValue> all = new ArrayList<>(values.values());
        if (!stated
                && (all.isEmpty() || testedForTruth)
                && all.stream().allMatch(value -> value.number().orElse(1) == 0)) {
            all.add(SwitchValue.of(1));
        }
        boolean undefinedIsZero = fallback == null && !alwaysDefined && !testedForDefinition;
        if (!stated && (compared || usedInCode || (testedForTruth && !undefinedIsZero))) {
            all.add(SwitchValue.of(0));
        }
        all.sort(Comparator.comparingLong((SwitchValue value) -> value.number().orElse(Long.MAX_VALUE))
                .thenComparing(value -> value.number().isPresent() && !value.isName()));
        if (fallback != null) {
            all.add(0, fallback);
        }
        Set<Object> seen = new HashSet<>();
        all.removeIf(value -> !listed && !seen.add(value.number().isPresent() ? value.number() : value.text()));
        if (fallback == null && !alwaysDefined) {
            all.add(0, SwitchValue.UNDEFINED);
        }
        return all;
    }

    /** The values that it may be defined as, numbers in their order. */
    List<SwitchValue> definedSettings() {
        return settings().stream()
                .filter(SwitchValue::isDefined)
                .sorted(Comparator.comparingLong(value -> value.number().orElse(Long.MAX_VALUE)))
                .toList();
    }

    boolean mayBeUndefined() {
        return fallback == null && !alwaysDefined;
    }

    Kind kind() {
        List<SwitchValue> all = settings();
        if (opaque) {
            return Kind.OPAQUE;
        } else if (isTunable() || all.stream().allMatch(value -> value.number().isPresent())) {
            return Kind.NUMBERS;
        }
        return all.stream()
                        .allMatch(value ->
                                value.number().isPresent() || value.isName() || value.equals(SwitchValue.EMPTY))
                ? Kind.NAMES
                : Kind.OPAQUE;
    }

    /** For a listed one. */
    SwitchValue valueIn(Configuration configuration) {
        return values.getOrDefault(configuration.defines().getOrDefault(name, ""), SwitchValue.UNDEFINED);
    }

    /** For {@link Kind#NAMES} and one that the source changes, the macro that is defined when it is given this value. */
    String flagFor(SwitchValue value) {
        if (value.text().isBlank()) {
            return name + (value.isDefined() ? "_IS_EMPTY" : "_IS_UNDEFINED");
        }
        return name + "_IS_" + value.inCondition().replace("-", "MINUS_");
    }

    /** Whether some of its values are names that a condition cannot compare. */
    boolean hasNames() {
        return kind() == Kind.NAMES && settings().stream().anyMatch(SwitchValue::isName);
    }

    /** The flags of its values, for a message. */
    String flags() {
        return String.join(", ", definedSettings().stream().map(this::flagFor).toList());
    }

    /** Whether values other than those ported could mean something that no port has seen. */
    boolean isClosed() {
        return compared || (usedInCode && (builtIn || !isTunable())) || stated;
    }

    /** Whether it only overrides a constant. Its value is then as free in the port as that of any other macro. */
    boolean isTunable() {
        return constant != null && mayBeUndefined() && !(compared || testedForTruth || stated);
    }
}
