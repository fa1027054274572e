package dev.atomport.internal.pipeline;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.HeaderSelection;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.preprocess.UnusedDefinitions;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.project.ProjectPlan;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.stage.entry.FileNames;
import dev.atomport.internal.switches.CutPort;
import dev.atomport.internal.switches.headers.Readings;
import dev.atomport.internal.switches.summaries.AssumedHeader;
import dev.atomport.internal.switches.summaries.AssumedHeaders;
import dev.atomport.internal.switches.summaries.HeaderSummary;
import dev.atomport.internal.switches.summaries.PortedParts;
import dev.atomport.internal.tree.Decisions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Ports the configurations of one shader with the {@linkplain KnownHeaders summaries} of their headers. A header that has none,
 * or that turns out otherwise than its summary says, is read whole and gets one.
 */
final class AbridgedReader {
    /** Past so many summaries in one context, a header is read whole unless one is known to suit. */
    private static final int MOST_SUMMARIES = 8;

    private static final int SUITS_WELL = 3;
    /** The last reads every header whole. */
    private static final int MOST_ATTEMPTS = 4;

    /** Rather than port so many characters of new headers, a shader waits to see whether the one before it has. */
    private static final int WORTH_WAITING = 32 << 10;

    private final FileSummaries summaries;
    private final ProjectPlan plan;
    private final Readings pool;
    private final long fewestCharacters;

    /** A port of one configuration, and what it was made from. */
    record Attempt(Port port, TokenStream text, CutPort cut, Decisions decisions, List<Decisions.Made> assumed) {}

    /** Makes an attempt. */
    @FunctionalInterface
    interface Work {
        Attempt run(TokenStream text, Diagnostics diagnostics, @Nullable AssumedHeaders known);
    }

    /** A shader whose headers have fewer characters in all reads them whole, and makes no summary. */
    AbridgedReader(FileSummaries summaries, ProjectPlan plan, Readings pool, long fewestCharacters) {
        this.summaries = summaries;
        this.plan = plan;
        this.pool = pool;
        this.fewestCharacters = fewestCharacters;
    }

    /** The result is null if the port fails or needs all the text in its order. */
    @Nullable
    Attempt port(Source source, Language language, Options options, Work work) {
        Choices choices = new Choices(language, options, likelyStage(source, options));
        for (int count = 1; count <= MOST_ATTEMPTS; count++) {
            choices.readsAll |= count == MOST_ATTEMPTS;
            choices.chosen.clear();
            Diagnostics diagnostics = new Diagnostics();
            Preprocessor.Selected read = Preprocessor.runOnChosen(source, language, options, choices, diagnostics);
            if (!areWorthSummaries(read.headers())) {
                return work.run(read.text(), diagnostics, null);
            }
            boolean whole = choices.chosen.isEmpty();
            if (!whole && !UsedCode.tellsAll(source, language, options, read.text())) {
                choices.readsAll = true;
                continue;
            }
            AssumedHeaders known = new AssumedHeaders(List.copyOf(choices.chosen));
            TokenStream text = whole ? read.text() : UnusedDefinitions.dropFrom(known::covers, read.text());
            Attempt attempt = work.run(text, diagnostics, known);
            Printer.Printed printed = attempt.port().printed();
            if (printed == null) {
                return whole ? attempt : null;
            }
            PortedParts parts = new PortedParts(text, printed, attempt.cut().pieces(), attempt.decisions());
            Stage stage = attempt.port().reflection().orElseThrow().stage();
            if (whole || choices.hold(known, parts, stage)) {
                choices.learn(read.headers(), attempt, parts, stage);
                return whole ? attempt : completed(attempt, known, read.headers());
            }
        }
        return null;
    }

    private boolean areWorthSummaries(Collection<HeaderSelection> headers) {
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

    /** A wrong guess costs a second attempt. */
    private static @Nullable Stage likelyStage(Source source, Options options) {
        Stage named = options.stage().orElseGet(() -> FileNames.stageByExtension(source.name()));
        return named == null && !StageReader.mayLink(source, options) ? Stage.COMPUTE : named;
    }

    private static Attempt completed(Attempt attempt, AssumedHeaders known, List<HeaderSelection> headers) {
        Port port = attempt.port();
        return new Attempt(
                new Port(
                        port.language(),
                        port.printed(),
                        known.complete(port.diagnostics(), headers),
                        known.complete(Objects.requireNonNull(port.reflector())),
                        port.includedFiles()),
                attempt.text(),
                attempt.cut().completedBy(known.complete(attempt.cut().pieces())),
                attempt.decisions(),
                known.unasked());
    }

    /** Which summary the attempts at one configuration take for each header. */
    private final class Choices implements HeaderSelection.Chooser {
        final List<AssumedHeader> chosen = new ArrayList<>();
        boolean readsAll;
        private final Options options;
        private final KnownHeaders.Settings settings;
        private @Nullable Stage stage;
        /** By the contexts of the headers that have refuted a summary: another to try, or none. */
        private final Map<Long, Optional<HeaderSummary>> instead = new HashMap<>();

        Choices(Language language, Options options, @Nullable Stage stage) {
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
            } else if (!readsAll
                    && charactersOf(headers, each -> summariesOf(each).isEmpty()) >= WORTH_WAITING) {
                summaries.takeFromPrevious(plan);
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

        private KnownHeaders.@Nullable Known choose(
                HeaderSelection header, Map<String, Optional<HeaderSummary>> others) {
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
        void learn(List<HeaderSelection> headers, Attempt attempt, PortedParts parts, Stage actual) {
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
