package dev.atomport.internal.check.entry;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.syntax.UnitSyntax;
import org.jspecify.annotations.Nullable;

/** Finds the entry point and its stage. */
public final class EntryFinder {
    private EntryFinder() {}

    public static @Nullable EntryPoint find(
            UnitSyntax unit, Language language, Options options, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("not written yet");
    }
}
