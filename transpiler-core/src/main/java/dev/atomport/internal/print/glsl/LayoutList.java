package dev.atomport.internal.print.glsl;

import dev.atomport.internal.print.Output;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import org.jspecify.annotations.Nullable;

/** Prints one {@code layout(...)} and the blank after it, or nothing if no qualifier is added. */
final class LayoutList {
    private final Output out;
    private boolean open;
    private boolean ready;

    LayoutList(Output out) {
        this.out = out;
    }

    /** Moves to where the next qualifier begins. */
    LayoutList next() {
        if (!ready) {
            out.text(open ? ", " : "layout(");
        }
        open = true;
        ready = true;
        return this;
    }

    LayoutList word(@Nullable String qualifier) {
        if (qualifier != null) {
            next();
            out.text(qualifier);
            finishQualifier();
        }
        return this;
    }

    /** Says that what was printed since {@link #next} is a whole qualifier. */
    void finishQualifier() {
        ready = false;
    }

    /** A qualifier that stands for an attribute of the source. */
    LayoutList word(@Nullable String qualifier, @Nullable Origin written) {
        if (qualifier != null) {
            next();
            int node = out.marks().begin(written);
            word(qualifier);
            out.marks().end(node);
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
