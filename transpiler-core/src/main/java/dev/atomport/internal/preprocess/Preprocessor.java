package dev.atomport.internal.preprocess;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.TokenStream;

/** The C preprocessor of both languages. */
public final class Preprocessor {
    private Preprocessor() {}

    public static TokenStream run(Source source, Language language, Options options, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("not written yet");
    }
}
