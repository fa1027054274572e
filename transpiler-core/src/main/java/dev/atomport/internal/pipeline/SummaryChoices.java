package dev.atomport.internal.pipeline;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.preprocess.HeaderSelection;
import dev.atomport.internal.switches.headers.Readings;
import dev.atomport.internal.switches.summaries.AssumedHeader;
import dev.atomport.internal.switches.summaries.AssumedHeaders;
import dev.atomport.internal.switches.summaries.HeaderSummary;
import dev.atomport.internal.switches.summaries.PortedParts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which summary the attempts at one configuration of a shader take for each header. */
final class SummaryChoices implements HeaderSelection.Chooser {
    /** Past so many summaries in one context, a header is read whole unless one is known to suit. */
    private static final int MOST_SUMMARIES = 8;

    /** The {@link #suitability} of one that has held for this stage and these other headers. */
    private static final int SUITS_WELL = 3;
    /** Rather than port so many characters of new headers, a shader waits to see whether the one before it has. */
    private static final int WORTH_WAITING = 32 << 10;

    final List<AssumedHeader> chosen = new ArrayList<>();
    boolean readsAll;

    private final FileSummaries summaries;
    private final long fewestCharacters;
    private final Options options;
    private final KnownHeaders.Settings settings;
    private @Nullable Stage stage;
    /** By the contexts of the headers that have refuted a summary: another to try, or none. */
    private final Map<Long, Optional<HeaderSummary>> instead = new HashMap<>();

    SummaryChoices(
            FileSummaries summaries, Language language, Options options, @Nullable Stage stage, long fewestCharacters) {
        this.summaries = summaries;
        this.fewestCharacters = fewestCharacters;
        this.options = options;
        this.settings = KnownHeaders.Settings.of(language, options);
        this.stage = stage;
    }

    private List<KnownHeaders.Known> summariesOf(HeaderSelection header) {
        return header.isSeparable() && !readsAll
                ? summaries.in(new KnownHeaders.Context(header.context(), settings))
                : List.of();
    }

    @Override
    public Map<HeaderSelection, BitSet> furtherIn(Collection<HeaderSelection> headers) {
        if (!areWorthSummaries(headers)) {
            return Map.of();
        } else if (!readsAll && charactersOf(headers, each -> summariesOf(each).isEmpty()) >= WORTH_WAITING) {
            summaries.takeFromPrevious();
        }
        Map<String, Optional<HeaderSummary>> byName = new HashMap<>();
        Map<HeaderSelection, KnownHeaders.Known> taken = new LinkedHashMap<>();
        // A header rests on those that end before it does.
        for (HeaderSelection header : HeaderSelection.byTheirEnds(headers)) {
            KnownHeaders.Known known = choose(header, byName);
            name(header, known == null ? null : known.summary(), byName);
            if (known != null) {
                taken.put(header, known);
            }
        }
        chosen.clear();
        Map<HeaderSelection, BitSet> further = new HashMap<>();
        taken.forEach((header, known) -> {
            AssumedHeader assumption =
                    new AssumedHeader(header, known.summary(), !suitsStage(known), !suitsSources(known, byName));
            chosen.add(assumption);
            further.put(header, assumption.further());
        });
        return further;
    }

    private KnownHeaders.@Nullable Known choose(HeaderSelection header, Map<String, Optional<HeaderSummary>> others) {
        List<KnownHeaders.Known> all = summariesOf(header);
        Optional<HeaderSummary> wanted = instead.get(header.context());
        KnownHeaders.Known best = null;
        int most = all.size() < MOST_SUMMARIES ? -1 : SUITS_WELL - 1;
        for (KnownHeaders.Known each : all) {
            if (wanted != null && wanted.filter(each.summary()::equals).isPresent()) {
                return each;
            }
            int score = suitability(each, others);
            if (wanted == null && score > most) {
                best = each;
                most = score;
            }
        }
        return best;
    }

    /** Negative for one that is not worth trying. */
    private int suitability(KnownHeaders.Known known, Map<String, Optional<HeaderSummary>> others) {
        if (stage != null
                && known.summary().knowsFragments()
                && (stage == Stage.FRAGMENT) != known.stages().contains(Stage.FRAGMENT)
                && !suitsStage(known)) {
            return -1;
        }
        return (suitsStage(known) ? 2 : 0) + (suitsSources(known, others) ? 1 : 0);
    }

    private boolean suitsStage(KnownHeaders.Known known) {
        return stage != null && known.stages().contains(stage);
    }

    /** Whether the port bears out all that was assumed. If not, the next attempt assumes otherwise. */
    boolean hold(AssumedHeaders known, PortedParts port, Stage actual) {
        List<AssumedHeader> refuted = known.refutedBy(port);
        for (AssumedHeader each : refuted) {
            Optional<HeaderSummary> other = summariesOf(each.header()).stream()
                    .map(KnownHeaders.Known::summary)
                    .filter(summary -> !summary.equals(each.summary()) && each.portsLike(summary, port))
                    .findFirst();
            instead.merge(each.header().context(), other, (tried, unused) -> Optional.empty());
        }
        boolean misguessed = stage != null && stage != actual;
        stage = actual;
        return refuted.isEmpty() && !misguessed;
    }

    /** Summarises the headers that were read whole, and notes what the others' summaries have now been held against. */
    void learn(
            List<HeaderSelection> headers,
            AbridgedReader.Attempt attempt,
            PortedParts parts,
            Stage actual,
            Readings pool) {
        Map<HeaderSelection, HeaderSummary> own = new LinkedHashMap<>();
        chosen.forEach(each -> own.put(each.header(), each.summary()));
        Map<String, Optional<HeaderSummary>> byName = new HashMap<>();
        HeaderSummary.Port port = null;
        for (HeaderSelection header : headers) {
            HeaderSummary summary = own.get(header);
            if (summary == null && header.isSeparable()) {
                port = port != null
                        ? port
                        : new HeaderSummary.Port(
                                parts,
                                attempt.port(),
                                options,
                                attempt.decisions().made());
                summary = HeaderSummary.of(header, port, pool);
            }
            name(header, summary, byName);
            if (summary != null) {
                own.put(header, summary);
            }
        }
        own.forEach((header, summary) -> {
            KnownHeaders.Context context = new KnownHeaders.Context(header.context(), settings);
            Long sources = sourcesOf(summary, byName);
            List<KnownHeaders.Known> before = summaries.in(context);
            List<KnownHeaders.Known> after = KnownHeaders.joined(
                    before,
                    new KnownHeaders.Known(summary, Set.of(actual), sources == null ? Set.of() : Set.of(sources)));
            if (after.size() <= MOST_SUMMARIES && !after.equals(before)) {
                summaries.put(context, after);
            }
        });
    }

    boolean areWorthSummaries(Collection<HeaderSelection> headers) {
        return !headers.isEmpty() && charactersOf(headers, header -> true) >= fewestCharacters;
    }

    private static long charactersOf(Collection<HeaderSelection> headers, Predicate<HeaderSelection> counts) {
        long characters = 0;
        for (HeaderSelection header : headers) {
            characters += header.isSeparable() && counts.test(header)
                    ? header.file().text().length()
                    : 0;
        }
        return characters;
    }

    /** A guarded header has nothing when it is entered again. */
    private static void name(
            HeaderSelection header, @Nullable HeaderSummary summary, Map<String, Optional<HeaderSummary>> byName) {
        byName.merge(header.file().source().name(), Optional.ofNullable(summary), (one, other) -> one.or(() -> other));
    }

    private static boolean suitsSources(KnownHeaders.Known known, Map<String, Optional<HeaderSummary>> others) {
        Long sources = sourcesOf(known.summary(), others);
        return sources != null && known.sources().contains(sources);
    }

    /** A hash of the summaries of the headers that one rests on, or null if the shader has one of them without a summary. */
    private static @Nullable Long sourcesOf(HeaderSummary summary, Map<String, Optional<HeaderSummary>> others) {
        long sum = 0;
        for (String name : summary.sources()) {
            Optional<HeaderSummary> other = others.get(name);
            if (other != null && other.isEmpty()) {
                return null;
            }
            sum += other == null ? 0 : other.orElseThrow().fingerprint();
        }
        return sum;
    }
}
