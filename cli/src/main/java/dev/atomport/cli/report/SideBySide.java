package dev.atomport.cli.report;

import dev.atomport.Source;
import dev.atomport.Translation;
import org.jspecify.annotations.Nullable;

/**
 * The two texts that the report shows of one shader.
 *
 * @param translation what links their lines; null for a port that a person wrote
 */
public record SideBySide(
        Source source, Source port, @Nullable Translation translation) {
    /** A source and its port, which may have failed. */
    public static SideBySide of(Source source, Translation port) {
        return new SideBySide(source, Source.of("port", port.text()), port);
    }
}
