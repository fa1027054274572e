package dev.atomport.internal.stage;

import java.util.Locale;

/** An HLSL semantic, whose name is in upper case since HLSL ignores its case. */
public record Semantic(String name, int index) {
    private static final int MOST_DIGITS = 9;

    public static Semantic parse(String written) {
        int end = written.length();
        while (end > 0 && written.length() - end < MOST_DIGITS && Character.isDigit(written.charAt(end - 1))) {
            end--;
        }
        int index = end == written.length() ? 0 : Integer.parseInt(written.substring(end));
        return new Semantic(written.substring(0, end).toUpperCase(Locale.ROOT), index);
    }

    @Override
    public String toString() {
        return name + index;
    }
}
