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
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.stage.entry.FileNames;
import dev.atomport.internal.switches.CutPort;
import dev.atomport.internal.switches.headers.Readings;
import dev.atomport.internal.switches.summaries.AssumedHeaders;
import dev.atomport.internal.switches.summaries.PortedParts;
import dev.atomport.internal.tree.Decisions;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Ports the configurations of one shader with the {@linkplain KnownHeaders summaries} of their headers. A header that has none,
 * or that turns out otherwise than its summary says, is read whole and gets one.
 */
final class AbridgedReader {
    /** The last reads every header whole. */
    private static final int MOST_ATTEMPTS = 4;

    private final FileSummaries summaries;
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
    AbridgedReader(FileSummaries summaries, Readings pool, long fewestCharacters) {
        this.summaries = summaries;
        this.pool = pool;
        this.fewestCharacters = fewestCharacters;
    }

    /** The result is null if the port fails or needs all the text in its order. */
    @Nullable
    Attempt port(Source source, Language language, Options options, Work work) {
        SummaryChoices choices =
                new SummaryChoices(summaries, language, options, likelyStage(source, options), fewestCharacters);
        for (int count = 1; count <= MOST_ATTEMPTS; count++) {
            choices.readsAll |= count == MOST_ATTEMPTS;
            choices.chosen.clear();
            Diagnostics diagnostics = new Diagnostics();
            Preprocessor.Selected read = Preprocessor.runOnChosen(source, language, options, choices, diagnostics);
            if (!choices.areWorthSummaries(read.headers())) {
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
                choices.learn(read.headers(), attempt, parts, stage, pool);
                return whole ? attempt : completed(attempt, known, read.headers());
            }
        }
        return null;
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
}
