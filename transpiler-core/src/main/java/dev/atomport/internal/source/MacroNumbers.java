package dev.atomport.internal.source;

import org.jspecify.annotations.Nullable;

/** The numbers that macros without parameters stand for, which are what a port's reader is invited to change. */
public final class MacroNumbers {
    private MacroNumbers() {}

    /** The macro of the author's in whose body a number is spelled, or null. */
    public static @Nullable Macro macroOf(Token token) {
        Expansion expansion = token.expansion();
        if (expansion == null || token.kind() != TokenKind.NUMBER || expansion.isArgument()) {
            return null;
        }
        Macro macro = expansion.macro();
        return macro.parameters() == null && macro.home() != Macro.Home.PREDEFINED ? macro : null;
    }
}
