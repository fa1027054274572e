package dev.atomport.internal.random;

import dev.atomport.Language;

/** The text of a shader as it grows: declarations above, and functions below. */
final class Draft {
    /** The words of {@code results} that each invocation has for {@link #record}. */
    private static final int RECORDS = 100;

    final Choices choices;
    final Wording wording;
    private final StringBuilder declarations = new StringBuilder();
    private final StringBuilder code = new StringBuilder();
    private int indentation;
    private int recorded = 1;

    Draft(Choices choices, Wording wording) {
        this.choices = choices;
        this.wording = wording;
    }

    boolean isHlsl() {
        return wording.language() == Language.HLSL;
    }

    /** The one of two spellings that the language has. */
    String either(String hlsl, String glsl) {
        return isHlsl() ? hlsl : glsl;
    }

    void declare(String text) {
        declarations.append(text.stripTrailing()).append('\n');
    }

    void line(String text) {
        code.append("    ".repeat(indentation)).append(text).append('\n');
    }

    void open(String text) {
        line(text);
        indentation++;
    }

    void close(String text) {
        indentation--;
        line(text);
    }

    /** As for {@code else}. */
    void reopen(String text) {
        indentation--;
        open(text);
    }

    /** Stores a value in a word of its own, so that a difference shows which line caused it. */
    void record(String value) {
        int word = recorded++ % RECORDS;
        line("results[%d + id] = uint(%s);".formatted((word + 1) * Wording.LANES * Wording.GROUPS, value));
    }

    @Override
    public String toString() {
        return declarations.toString() + code;
    }
}
