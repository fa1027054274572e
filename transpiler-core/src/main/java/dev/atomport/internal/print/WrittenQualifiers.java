package dev.atomport.internal.print;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;

/**
 * The words before the type of one declaration. As the dialect prints its qualifiers, it tells the {@link MacroRecorder} which
 * of the source's each stands for, so that a macro for one or several of them is kept.
 */
final class WrittenQualifiers {
    private final Page page;
    private final int type;
    private int next;

    WrittenQualifiers(Page page, Token type) {
        this.page = page;
        this.type = type.index();
        this.next = page.source.wordsBefore(type);
    }

    /** Prints some of what the dialect puts before the type. */
    void print(String text) {
        int start = 0;
        while (start < text.length()) {
            int blank = text.indexOf(' ', start);
            int end = blank < 0 ? text.length() : blank;
            String word = text.substring(start, end);
            int written = next;
            while (written < type && !inHlsl(page.token(written).text()).equals(inHlsl(word))) {
                written++;
            }
            if (written < type) {
                skipTo(written);
                page.word(word, Origin.of(page.token(next++)));
            } else {
                page.text(word);
            }
            if (blank >= 0) {
                page.buffer.space();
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
            page.macros.blanks(page.token(next));
            page.word("", Origin.of(page.token(next)));
        }
        page.macros.blanks(page.token(token));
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
