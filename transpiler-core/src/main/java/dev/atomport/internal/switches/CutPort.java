package dev.atomport.internal.switches;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.switches.headers.CutHeaders;
import dev.atomport.internal.switches.headers.Reading;
import dev.atomport.internal.switches.headers.Readings;
import dev.atomport.internal.switches.headers.TokenDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The text of one configuration's port as lines.
 *
 * @param lines none if it did not port
 * @param pieces the same, divided among its files
 * @param abridged whether the lines lack declarations that the readings of its headers have
 * @param digest that of the lines, if it has been {@linkplain #digested taken early}
 */
public record CutPort(
        List<Line> lines, CutHeaders.Pieces pieces, Directives directives, boolean abridged, OptionalLong digest) {
    /** Equal lines share their text through {@code texts}. */
    public static CutPort of(
            Printer.@Nullable Printed port,
            TokenStream source,
            Language target,
            Options options,
            Map<String, String> texts,
            Readings pool) {
        List<Integer> numbers = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (Line line : port == null ? List.<Line>of() : Line.split(port, numbers)) {
            String same = texts.putIfAbsent(line.text(), line.text());
            lines.add(same == null ? line : line.withText(same));
        }
        Directives directives = Directives.of(source);
        return new CutPort(
                lines,
                port != null && options.keepIncludes()
                        ? CutHeaders.run(port, lines, numbers, directives, target, options, pool)
                        : new CutHeaders.Pieces(lines, Map.of(), Map.of(), Map.of(), List.of(), List.of()),
                directives,
                false,
                OptionalLong.empty());
    }

    /** The same with the readings that a project holds, in place of their equals. */
    public CutPort heldIn(Readings pool) {
        List<Reading> held = new ArrayList<>(pieces.readings());
        held.replaceAll(pool::hold);
        return with(held, abridged);
    }

    /** The same with its digest, if the printer has had to preprocess the port anyway. */
    public CutPort digested(Printer.@Nullable Printed port, GlslTarget target) {
        TokenStream text = port == null ? null : port.division().preprocessed();
        return text == null
                        || pieces.readings().isEmpty()
                        || target != Options.defaults().target()
                ? this
                : new CutPort(
                        lines,
                        pieces,
                        directives,
                        abridged,
                        OptionalLong.of(digestOf(Document.spellingsOf(text, Configuration.NONE))));
    }

    long digest(Language language, GlslTarget target) {
        return digest.orElseGet(() -> digestOf(
                new Document(language, lines).reader("", target, Map.of()).apply(Configuration.NONE)));
    }

    private long digestOf(@Nullable List<String> tokens) {
        return tokens == null ? 0 : TokenDigest.of(tokens, abridged);
    }

    CutPort replacing(Line line, Line other) {
        UnaryOperator<List<Line>> replaced = all ->
                all.stream().map(each -> each.equals(line) ? other : each).toList();
        CutHeaders.Pieces changed = new CutHeaders.Pieces(
                replaced.apply(pieces.own()),
                pieces.macros(),
                pieces.contexts(),
                pieces.sets(),
                pieces.readings(),
                pieces.diagnostics());
        return new CutPort(replaced.apply(lines), changed, directives, abridged, OptionalLong.empty());
    }

    /** The same with whole readings in the places of its own. */
    public CutPort completedBy(List<Reading> whole) {
        return with(whole, true);
    }

    private CutPort with(List<Reading> readings, boolean lacksDeclarations) {
        CutHeaders.Pieces all = new CutHeaders.Pieces(
                pieces.own(), pieces.macros(), pieces.contexts(), pieces.sets(), readings, pieces.diagnostics());
        return new CutPort(lines, all, directives, lacksDeclarations, OptionalLong.empty());
    }
}
