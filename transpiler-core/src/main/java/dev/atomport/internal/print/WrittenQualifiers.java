package dev.atomport.internal.print;

import dev.atomport.internal.print.macros.MacroRecorder;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;

/**
 * The words before the type of one declaration. As the dialect prints its qualifiers, it tells the {@link MacroRecorder} which
 * of the source's each stands for, so that a macro for one or several of them is kept.
 */
final class WrittenQualifiers {
    private final PrintState state;
    private final int type;
    private int next;

    WrittenQualifiers(PrintState state, Token type) {
        this.state = state;
        this.type = type.index();
        this.next = state.source.wordsBefore(type);
    }

    /** Prints some of what the dialect puts before the type. */
    void print(String text) {
        int start = 0;
        while (start < text.length()) {
            int blank = text.indexOf(' ', start);
            int end = blank < 0 ? text.length() : blank;
            String word = text.substring(start, end);
            int written = next;
            while (written < type && !inHlsl(state.token(written).text()).equals(inHlsl(word))) {
                written++;
            }
            if (written < type) {
                skipTo(written);
                state.word(word, Origin.of(state.token(next++)));
            } else {
                state.text(word);
            }
            if (blank >= 0) {
                state.buffer.space();
            }
            start = end + 1;
        }
    }

    /** Passes the qualifiers that the port has nothing for. */
    void finish() {
        skipTo(type);
    }

    private void skipTo(int token) {
        for (; next < token; next++) {
            state.macros.blanks(state.token(next));
            state.word("", Origin.of(state.token(next)));
        }
        state.macros.blanks(state.token(token));
    }

    private static String inHlsl(String qualifier) {
        return switch (qualifier) {
            case "shared" -> "groupshared";
            case "flat" -> "nointerpolation";
            case "coherent" -> "globallycoherent";
            default -> qualifier;
        };
    }
}
