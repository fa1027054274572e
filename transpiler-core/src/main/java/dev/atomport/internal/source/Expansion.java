package dev.atomport.internal.source;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tokens that one use of a macro became, or that one mention of a parameter in its body became. */
public final class Expansion {
    private final Macro macro;
    private final int parameter;
    private final Span site;
    private final @Nullable Expansion parent;
    private final Map<Integer, String> pasted;
    private final boolean pastedNumber;
    private int first;
    private int end = -1;

    /** Opens an expansion at token {@code first}; {@code parameter} is -1 for a use of the macro itself. */
    public Expansion(
            Macro macro,
            int parameter,
            Span site,
            @Nullable Expansion parent,
            int first,
            Map<Integer, String> pasted,
            boolean pastedNumber) {
        this.pasted = pasted;
        this.pastedNumber = pastedNumber;
        this.macro = macro;
        this.parameter = parameter;
        this.site = site;
        this.parent = parent;
        this.first = first;
    }

    /** Only while preprocessing. One that is never closed did not nest properly with its neighbours. */
    public void close(int endIndex) {
        end = endIndex;
    }

    /** Only while preprocessing: its tokens have moved by so many places. */
    public void move(int shift) {
        first += shift;
        end += end < 0 ? 0 : shift;
    }

    public Macro macro() {
        return macro;
    }

    public boolean isArgument() {
        return parameter >= 0;
    }

    public int parameter() {
        return parameter;
    }

    /** The macro's name where it is used. */
    public Span site() {
        return site;
    }

    /** The arguments of one token each that the macro pasted to others, by their parameters. */
    public Map<Integer, String> pasted() {
        return pasted;
    }

    /** Whether it has no tokens because it gave a number that was pasted to the end of the next one, as in {@code b##slot}. */
    public boolean isPastedNumber() {
        return pastedNumber;
    }

    public @Nullable Expansion parent() {
        return parent;
    }

    /** The use that stands in a file, and that this is or came from. */
    public Expansion outermost() {
        Expansion at = this;
        while (at.parent != null) {
            at = at.parent;
        }
        return at;
    }

    /** For an argument, the use of the macro that it was given to, past any macros that this one passed it on to. */
    public @Nullable Expansion call() {
        int passedOn = 0;
        Expansion at = parent;
        for (; at != null && (at.isArgument() || passedOn > 0); at = at.parent) {
            passedOn += at.isArgument() ? 1 : -1;
        }
        return at;
    }

    public int first() {
        return first;
    }

    /** The index after its last token, or -1 if it has no clear end. */
    public int end() {
        return end;
    }
}
