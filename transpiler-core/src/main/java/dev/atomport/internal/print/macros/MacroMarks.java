package dev.atomport.internal.print.macros;

import dev.atomport.internal.print.Dialect;
import dev.atomport.internal.print.Output;
import dev.atomport.internal.print.PrintState;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import org.jspecify.annotations.Nullable;

/** How a {@link Dialect} says which of the source's tokens a part of a declaration stands for, so that a macro for them is kept. */
public final class MacroMarks {
    private final PrintState state;
    private final Output out;
    private @Nullable Origin declared;

    public MacroMarks(PrintState state, Output out) {
        this.state = state;
        this.out = out;
    }

    /** Names what is declared next. */
    public void declare(Origin name) {
        declared = name;
    }

    /** Says that what is printed until {@link #end} is the port of these tokens. */
    public int begin(@Nullable Origin written) {
        return written == null ? 0 : state.begin(written);
    }

    /** Like {@link #begin}, for what binds a resource. */
    public int beginBinding(@Nullable Origin written) {
        int node = begin(written);
        state.macros.noteResource();
        return node;
    }

    public void end(int node) {
        state.macros.end(node);
    }

    public WrittenResource written(Decl.Resource resource) {
        return state.hasMacros() ? WrittenResource.of(resource, state.source) : WrittenResource.PLAIN;
    }

    /** Whether the port keeps the macro of this use. */
    public boolean isKept(@Nullable Expansion use) {
        return use != null && state.macros.isKept(use.macro());
    }

    /**
     * Leaves what has been printed of a resource's declaration out of the macro that stands for it. Returns what to
     * {@link #end} with the declaration.
     */
    public int beginMacroHere(Decl.Resource resource, Expansion macro) {
        state.macros.restart(resource.origin().first());
        int end = resource.origin().last().index();
        boolean late = macro.first() > resource.origin().first().index() && macro.end() == end;
        return late ? beginBinding(state.source.from(macro.first(), end)) : 0;
    }

    /** Prints a qualifier of a resource, for which the source has another word. */
    public void qualifier(String word, String written, Decl.Resource resource) {
        int token = state.macros.restores() ? state.source.find(written, resource.origin()) : -1;
        int node = token < 0 ? 0 : begin(Origin.of(state.token(token)));
        out.text(word + " ");
        end(node);
    }

    /** Leaves the rest of a resource's declaration out of the macro that stands for it. */
    public void endMacroHere(Decl.Resource resource) {
        state.macros.stop(resource.origin().first());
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
            node = state.macros.beginRegisterNumber(written, !same);
        }
        out.text(digits);
        end(node);
    }

    /** Whether a macro that the port keeps gives a register its number. */
    public boolean isNumberNamed(@Nullable Token register) {
        return register != null && state.macros.isNumberNamed(register);
    }

    /** Prints such a number and its shift, which goes into the argument that names the number: {@code UAV(SLOT + 16)}. */
    public void shiftedRegisterNumber(Token register, int number, int shift) {
        int sum = state.macros.beginShiftedNumber(register, false);
        int own = state.macros.beginShiftedNumber(register, true);
        out.text(Integer.toString(number));
        end(own);
        out.text(" + " + shift);
        end(sum);
    }

    /** Prints the location of what is being declared, between the words that the language has for one. */
    public void location(String before, @Nullable Expr written, int location, String after) {
        Origin stated = declared != null && state.macros.restores() ? state.source.location(declared.first()) : null;
        int node = begin(stated);
        out.text(before);
        if (written != null) {
            out.expression(written);
        } else {
            String digits = Integer.toString(location);
            int token = stated == null ? -1 : state.source.find(digits, stated);
            int number = token < 0 ? 0 : begin(Origin.of(state.token(token)));
            out.text(digits);
            end(number);
        }
        out.text(after);
        end(node);
    }
}
