package dev.atomport.internal.print.glsl;

import dev.atomport.internal.print.Output;
import dev.atomport.internal.tree.Expr;
import org.jspecify.annotations.Nullable;

/** Prints one {@code layout(...)} and the blank after it, or nothing if no qualifier is added. */
final class LayoutList {
    private final Output out;
    private boolean open;

    LayoutList(Output out) {
        this.out = out;
    }

    LayoutList word(@Nullable String qualifier) {
        if (qualifier != null) {
            out.text((open ? ", " : "layout(") + qualifier);
            open = true;
        }
        return this;
    }

    /** A qualifier with a number, unless that is negative. */
    LayoutList number(String qualifier, int value) {
        return word(value < 0 ? null : qualifier + " = " + value);
    }

    LayoutList expression(String qualifier, Expr value) {
        word(qualifier + " = ");
        out.expression(value);
        return this;
    }

    /** A qualifier with a number, as the source wrote it if it did. */
    LayoutList number(String qualifier, int value, @Nullable Expr written) {
        return written == null || value < 0 ? number(qualifier, value) : expression(qualifier, written);
    }

    void close() {
        if (open) {
            out.text(") ");
        }
    }
}
