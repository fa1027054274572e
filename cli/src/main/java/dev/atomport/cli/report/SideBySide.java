package dev.atomport.cli.report;

import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.verify.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The two texts that the report shows of one shader.
 *
 * @param translation what links their lines; null for a port that a person wrote
 * @param verdict null unless the port was verified
 */
public record SideBySide(
        Source source,
        Source port,
        @Nullable Translation translation,
        @Nullable Verdict verdict) {
    /** A source and a port that was read from a file. */
    public static SideBySide of(Source source, Source port) {
        return new SideBySide(source, port, null, null);
    }

    public SideBySide judged(Verdict given) {
        return new SideBySide(source, port, translation, given);
    }

    /** A source and its port, which may have failed. */
    public static SideBySide of(Source source, Translation port) {
        return new SideBySide(source, Source.of("port", port.text()), port, null);
    }
}
