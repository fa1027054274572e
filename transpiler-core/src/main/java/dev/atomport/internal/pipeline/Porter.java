package dev.atomport.internal.pipeline;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;

/** Ports one configuration of one shader. */
public final class Porter {
    private Porter() {}

    public static Translation port(Source source, Options options) {
        throw new UnsupportedOperationException("not written yet");
    }
}
