package dev.atomport.internal.check.entry;

import dev.atomport.Language;
import dev.atomport.Source;

/** Tells a source's language from its content and name. */
public final class LanguageDetector {
    private LanguageDetector() {}

    public static Language detect(Source source) {
        throw new UnsupportedOperationException("not written yet");
    }
}
