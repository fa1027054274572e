package dev.atomport.internal.diagnostic;

import dev.atomport.Diagnostic;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import java.util.ArrayList;
import java.util.List;

/** Explains how a token got where it is. */
public final class Provenance {
    private static final int MOST_MACROS_SHOWN = 8;

    private static final String INCLUDED = "included from here";
    private static final String EXPANDED = "expanded from macro";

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
                    String message = EXPANDED + " '" + at.macro().identifier() + "'";
                    notes.add(0, new Diagnostic.Related(message, inside.location()));
                }
                inside = at.site();
            }
        }
        addIncludes(inside.file(), notes);
        return notes;
    }

    private static void addIncludes(SourceFile file, List<Diagnostic.Related> notes) {
        for (Span at = file.includedFrom(); at != null; at = at.file().includedFrom()) {
            notes.add(new Diagnostic.Related(INCLUDED, at.location()));
        }
    }

    /** A diagnostic about a place in a header, as a shader would have it that enters the header in this way. */
    public static Diagnostic through(SourceFile header, Diagnostic said) {
        List<Diagnostic.Related> notes = new ArrayList<>();
        boolean replaced = false;
        for (Diagnostic.Related note : said.related()) {
            if (!note.message().equals(INCLUDED)) {
                notes.add(note);
            } else if (!replaced) {
                addIncludes(header, notes);
                replaced = true;
            }
        }
        return new Diagnostic(said.severity(), said.code(), said.message(), said.location(), notes);
    }

    /** Whether all the further places that a diagnostic points to are in a file, but for the ways to them. */
    public static boolean staysIn(String file, Diagnostic said) {
        return said.related().stream()
                .allMatch(note -> note.message().equals(INCLUDED)
                        || note.message().startsWith(EXPANDED)
                        || note.location().file().equals(file));
    }
}
