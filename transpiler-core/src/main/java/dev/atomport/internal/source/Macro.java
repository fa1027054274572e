package dev.atomport.internal.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@code #define}.
 *
 * @param parameters null for an object-like macro; a variadic one ends in {@code __VA_ARGS__}
 * @param body the replacement's tokens as they are spelled
 * @param name where it is defined
 * @param bodyText the replacement as it is written, continuation lines included
 */
public record Macro(
        String identifier,
        @Nullable List<String> parameters,
        List<String> body,
        String bodyText,
        Span name,
        Home home) {
    /** Each definition is a macro of its own. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return 31 * identifier.hashCode() + name.offset();
    }

    /** Who defined a macro. */
    public enum Home {
        SOURCE,
        COMMAND_LINE,
        PREDEFINED
    }
}
