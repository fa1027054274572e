package dev.atomport.internal.print;

import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import org.jspecify.annotations.Nullable;

/** How a {@link Dialect} says which of the source's tokens a part of a declaration stands for, so that a macro for them is kept. */
public final class MacroMarks {
    private final Page page;
    private final Output out;
    private @Nullable Origin declared;

    MacroMarks(Page page, Output out) {
        this.page = page;
        this.out = out;
    }

    /** Names what is declared next. */
    void declare(Origin name) {
        declared = name;
    }

    /** Says that what is printed until {@link #end} is the port of these tokens. */
    public int begin(@Nullable Origin written) {
        return written == null ? 0 : page.begin(written);
    }

    /** Like {@link #begin}, for what binds a resource. */
    public int beginBinding(@Nullable Origin written) {
        int node = begin(written);
        page.macros.noteResource();
        return node;
    }

    public void end(int node) {
        page.macros.end(node);
    }

    public WrittenResource written(Decl.Resource resource) {
        return page.hasMacros() ? WrittenResource.of(resource, page.source) : WrittenResource.PLAIN;
    }

    /** Whether the port keeps the macro of this use. */
    public boolean isKept(@Nullable Expansion use) {
        return use != null && page.macros.isKept(use.macro());
    }

    /**
     * Leaves what has been printed of a resource's declaration out of the macro that stands for it. Returns what to
     * {@link #end} with the declaration.
     */
    public int beginMacroHere(Decl.Resource resource, Expansion macro) {
        page.macros.restart(resource.origin().first());
        int end = resource.origin().last().index();
        boolean late = macro.first() > resource.origin().first().index() && macro.end() == end;
        return late ? beginBinding(page.source.from(macro.first(), end)) : 0;
    }

    /** Prints a qualifier of a resource, for which the source has another word. */
    public void qualifier(String word, String written, Decl.Resource resource) {
        int token = page.macros.restores() ? page.source.find(written, resource.origin()) : -1;
        int node = token < 0 ? 0 : begin(Origin.of(page.token(token)));
        out.text(word + " ");
        end(node);
    }

    /** Leaves the rest of a resource's declaration out of the macro that stands for it. */
    public void endMacroHere(Decl.Resource resource) {
        page.macros.stop(resource.origin().first());
    }

    /** Prints the number that stands for a register's, which the source may have given by a macro or its argument. */
    public void registerNumber(@Nullable Token written, int number) {
        String digits = Integer.toString(number);
        int node = 0;
        if (written != null) {
            int start = written.text().length() - digits.length();
            boolean same = written.text().endsWith(digits)
                    && start > 0
                    && Character.isLetter(written.text().charAt(start - 1));
            node = page.macros.beginRegisterNumber(written, !same);
        }
        out.text(digits);
        end(node);
    }

    /** Prints the location of what is being declared, between the words that the language has for one. */
    public void location(String before, @Nullable Expr written, int location, String after) {
        Origin stated = declared != null && page.macros.restores() ? page.source.location(declared.first()) : null;
        int node = begin(stated);
        out.text(before);
        if (written != null) {
            out.expression(written);
        } else {
            String digits = Integer.toString(location);
            int token = stated == null ? -1 : page.source.find(digits, stated);
            int number = token < 0 ? 0 : begin(Origin.of(page.token(token)));
            out.text(digits);
            end(number);
        }
        out.text(after);
        end(node);
    }
}
