package dev.atomport;

import java.util.Objects;

/**
 * Shader text with the name that diagnostics call it by. Passing the same instance again, as for a header that many
 * shaders include, spares tokenising it again.
 */
public final class Source {
    private final String name;
    private final String text;

    private Source(String name, String text) {
        this.name = Objects.requireNonNull(name);
        this.text = Objects.requireNonNull(text);
    }

    public static Source of(String name, String text) {
        return new Source(name, text);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    @Override
    public String toString() {
        return name;
    }
}
