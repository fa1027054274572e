package dev.atomport.internal.switches;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.internal.preprocess.Lexer;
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
 * @param digest that of its tokens, once it has been {@linkplain #digested taken}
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
                        : new CutHeaders.Pieces(lines, Map.of(), Map.of(), Map.of(), List.of(), List.of(), List.of()),
                directives,
                false,
                OptionalLong.empty());
    }

    /** The same with the readings that a project holds, in place of their equals. */
    public CutPort heldIn(Readings pool) {
        List<Reading> held = new ArrayList<>(pieces.readings());
        held.replaceAll(pool::hold);
        return new CutPort(lines, pieces.with(pieces.own(), held), directives, abridged, digest);
    }

    /** The same with whole readings in the places of its own, which lack the code of known headers. */
    public CutPort completedBy(CutHeaders.Pieces whole) {
        return new CutPort(lines, whole, directives, true, digest);
    }

    /** The same with the digest of the tokens that it was ported to, if those are at hand. */
    public CutPort digested(Printer.@Nullable Printed port) {
        TokenStream text = port == null || pieces.readings().isEmpty()
                ? null
                : port.division().plain();
        List<String> tokens = text == null ? null : Document.spellingsOf(text, Configuration.NONE);
        return tokens == null
                ? this
                : new CutPort(lines, pieces, directives, abridged, OptionalLong.of(TokenDigest.of(tokens, abridged)));
    }

    long digest(Language language, GlslTarget target) {
        return digest.orElseGet(() -> {
            List<String> tokens =
                    new Document(language, lines).reader("", target, Map.of()).apply(Configuration.NONE);
            return tokens == null ? 0 : TokenDigest.of(tokens, false);
        });
    }

    /** The same with other parameters in the line that begins its entry point. */
    CutPort withSignature(Line line, Line other) {
        UnaryOperator<List<Line>> replaced = all ->
                all.stream().map(each -> each.equals(line) ? other : each).toList();
        return new CutPort(
                replaced.apply(lines),
                pieces.with(replaced.apply(pieces.own()), pieces.readings()),
                directives,
                abridged,
                digest.isEmpty()
                        ? digest
                        : OptionalLong.of(TokenDigest.withSignature(
                                digest.getAsLong(), Lexer.spellings(line.text()), Lexer.spellings(other.text()))));
    }
}
