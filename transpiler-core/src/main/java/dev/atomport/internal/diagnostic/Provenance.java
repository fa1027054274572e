package dev.atomport.internal.diagnostic;

import dev.atomport.Diagnostic;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import java.util.ArrayList;
import java.util.List;

/** Explains how a token got where it is. */
final class Provenance {
    private static final int MOST_MACROS_SHOWN = 8;

    private Provenance() {}

    static List<Diagnostic.Related> of(Token token) {
        List<Diagnostic.Related> notes = new ArrayList<>();
        Span inside = token.span();
        int arguments = 0;
        for (Expansion at = token.expansion(); at != null; at = at.parent()) {
            if (at.isArgument()) {
                arguments++;
            } else if (arguments > 0) {
                arguments--;
            } else {
                if (notes.size() < MOST_MACROS_SHOWN) {
                    String message = "expanded from macro '" + at.macro().identifier() + "'";
                    notes.add(0, new Diagnostic.Related(message, inside.location()));
                }
                inside = at.site();
            }
        }
        for (Span at = inside.file().includedFrom(); at != null; at = at.file().includedFrom()) {
            notes.add(new Diagnostic.Related("included from here", at.location()));
        }
        return notes;
    }
}
