package dev.atomport.internal.switches;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.Token;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Preprocesses a merge in each configuration, and holds the result against that configuration's own port. */
final class MergeCheck {
    private final Source source;
    private final Language language;
    private final Options options;
    private final List<Switch> switches;
    private final Function<Configuration, Variant> porter;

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
        Function<Configuration, @Nullable List<String>> reader =
                merged.confined().reader("", options.target());
        for (Variant variant : variants) {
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
            List<String> own =
                    sourceTokens(unset).equals(sourceTokens(given)) ? expected : tokensOf(porter.apply(unset));
            if (own != null && !own.equals(reader.apply(unset))) {
                return unset;
            }
        }
        return null;
    }

    private @Nullable List<String> tokensOf(Variant variant) {
        Document alone = new Document(language.other(), variant.lines(), Map.of());
        return variant.isPorted() ? alone.reader("", options.target()).apply(Configuration.NONE) : null;
    }

    private List<String> sourceTokens(Configuration configuration) {
        return Preprocessor.run(source, language, configuration.appliedTo(options), new Diagnostics()).tokens().stream()
                .map(Token::text)
                .toList();
    }
}
