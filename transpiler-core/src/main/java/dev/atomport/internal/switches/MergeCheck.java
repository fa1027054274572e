package dev.atomport.internal.switches;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Preprocesses a merge in each configuration, and holds the result against that configuration's own port. */
final class MergeCheck {
    private final Source source;
    private final Language language;
    private final Options options;
    private final List<Switch> switches;
    private final Function<Configuration, Variant> porter;
    private final Set<Configuration> sameWithDefaults = new HashSet<>();

    /** For a source in this language. */
    MergeCheck(
            Source source,
            Language language,
            Options options,
            List<Switch> switches,
            Function<Configuration, Variant> porter) {
        this.source = source;
        this.language = language;
        this.options = options;
        this.switches = switches;
        this.porter = porter;
    }

    /** A configuration in which the merge is not its port, or is no error though it has no port; null if there is none. */
    @Nullable
    Configuration firstWrong(Document merged, List<Variant> variants) {
        Function<Configuration, @Nullable List<String>> whole =
                options.keepIncludes() ? null : merged.reader("", options.target(), Map.of());
        for (Variant variant : variants) {
            var reader = whole == null ? readerOf(merged.lines(), variant) : whole;
            List<String> expected = tokensOf(variant);
            Configuration given = variant.configuration();
            if ((expected == null && variant.isPorted()) || !Objects.equals(expected, reader.apply(given))) {
                return given;
            }
            Configuration unset = given.withoutDefaults(switches);
            if (unset.equals(given)) {
                continue;
            }
            // The merge gives a switch its default everywhere, but the source may look at it before it does so.
            boolean same = sourceTokens(unset).equals(sourceTokens(given));
            Variant own = same ? variant : porter.apply(unset);
            expected = same ? expected : tokensOf(own);
            if (expected != null && !expected.equals((same ? reader : readerOf(merged.lines(), own)).apply(unset))) {
                return unset;
            } else if (same) {
                sameWithDefaults.add(given);
            }
        }
        return null;
    }

    /** A configuration that has passed, and the same with its switches left to their defaults if that is the same source. */
    List<Configuration> equivalents(Configuration given) {
        return sameWithDefaults.contains(given) ? List.of(given, given.withoutDefaults(switches)) : List.of(given);
    }

    private @Nullable List<String> tokensOf(Variant variant) {
        return variant.isPorted() ? readerOf(variant.pieces().own(), variant).apply(Configuration.NONE) : null;
    }

    /** Kept headers are checked later, so here one is just a word and the macros that it defines in a variant. */
    private Function<Configuration, @Nullable List<String>> readerOf(List<Line> own, Variant variant) {
        List<Line> lines = new ArrayList<>();
        for (Line line : own) {
            if (line.header() == null) {
                lines.add(line);
            } else {
                lines.add(Line.of("included" + Integer.toHexString(line.key().hashCode()), 0));
                lines.addAll(variant.pieces().macros().getOrDefault(line.key(), List.of()));
            }
        }
        return new Document(language.other(), lines).reader("", options.target(), Map.of());
    }

    private List<String> sourceTokens(Configuration configuration) {
        return Preprocessor.run(source, language, configuration.appliedTo(options), new Diagnostics()).tokens().stream()
                .map(Token::text)
                .toList();
    }
}
