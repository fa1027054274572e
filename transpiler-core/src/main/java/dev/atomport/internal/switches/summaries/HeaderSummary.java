package dev.atomport.internal.switches.summaries;

import dev.atomport.Options;
import dev.atomport.Reflection;
import dev.atomport.Translation;
import dev.atomport.internal.preprocess.HeaderSelection;
import dev.atomport.internal.switches.headers.Reading;
import dev.atomport.internal.switches.headers.Readings;
import dev.atomport.internal.tree.Decisions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the port that read a header whole has found, for the shaders that have it in the same context. They read what they use
 * and the {@link Representatives}. If that ports to the same tokens as it did here, the rest is taken from here. Immutable.
 */
public final class HeaderSummary {
    final SummarisedDeclarations declarations;
    final SummarisedMacros macros;
    final SummarisedLines lines;
    final SummarisedResources resources;
    final SummarisedDiagnostics diagnostics;

    /** The three kinds of {@link Representatives}. */
    final Choice always;

    final Choice ofStage;
    final Choice dependent;

    /** The ways in which its code may use the declarations of headers, and what it needs of its shader. */
    final Set<Decisions.Key> uses;

    final Set<String> needs = new HashSet<>();
    /** The ways in which it takes its declarations not to be used, which the project's plan may yet overturn. */
    final Decisions.Made unasked;

    final List<Reflection.Rename> renames = new ArrayList<>();

    private final boolean knowsFragments;
    private final long fingerprint;
    private final Set<String> sources;
    private final Decisions.Made grounds;

    /** Some declarations, by their positions and by their numbers in the header's outline. */
    record Choice(NavigableSet<Long> positions, BitSet numbers) {
        static Choice of(NavigableSet<Long> positions, HeaderSelection header) {
            BitSet numbers = new BitSet();
            for (long position : positions) {
                int number = header.numberAt(PortedParts.offsetOf(position));
                if (number >= 0) {
                    numbers.set(number);
                }
            }
            return new Choice(positions, numbers);
        }
    }

    /** A port of one configuration, with all that came of it. */
    public record Port(PortedParts parts, Translation translation, Options options, Decisions.Made made) {}

    private HeaderSummary(HeaderCode code, SummarisedMacros macros, SummarisedLines lines, Port port) {
        this.macros = macros;
        this.lines = lines;
        declarations = new SummarisedDeclarations(code);
        resources = new SummarisedResources(code, port);
        diagnostics = new SummarisedDiagnostics(code, macros, port.translation().diagnostics());
        fingerprint = PortedParts.mix(code.header.context(), declarations.hash);
        sources = Set.copyOf(code.sources);

        Representatives chosen =
                new Representatives(code, resources, port.translation().language());
        chosen.always.addAll(diagnostics.unsettled);
        always = Choice.of(chosen.always, code.header);
        ofStage = Choice.of(chosen.ofStage, code.header);
        dependent = Choice.of(chosen.dependent, code.header);
        knowsFragments = chosen.knowsFragments;

        code.parts.forEach(part -> needs.addAll(code.port.needsOfShader(part)));
        for (Reflection.Rename rename : code.port.printed.renames()) {
            if (declarations.words.contains(rename.to())) {
                renames.add(rename);
            }
        }

        String name = code.file().source().name();
        Predicate<Decisions.Key> isOwn = key -> key.header().equals(name);
        Predicate<Decisions.Key> isNear = isOwn.or(key ->
                sources.contains(key.header()) && (key.name().isEmpty() || declarations.words.contains(key.name())));
        Set<Decisions.Key> unused = keys(port.made().unused(), isNear);
        unused.removeAll(port.made().used());
        uses = keys(port.made().used(), isNear);
        unasked = new Decisions.Made(List.of(), Set.of(), keys(unused, isOwn));
        List<Decisions.Claim> claims = new ArrayList<>(port.made().claims());
        claims.removeIf(claim -> claim.key() == null || !(isOwn.test(claim.key()) || Decisions.isOfHeap(claim)));
        grounds = new Decisions.Made(claims, uses, unused);
    }

    /** Null if another shader could not rely on the header's lines. */
    public static @Nullable HeaderSummary of(HeaderSelection header, Port port, Readings pool) {
        Reading reading = port.parts().readingOf(header.file());
        if (reading == null || header.file().isRenumbered()) {
            return null;
        }
        HeaderCode code = new HeaderCode(port.parts(), header);
        SummarisedMacros macros = new SummarisedMacros(code);
        return macros.dependOnShader()
                ? null
                : new HeaderSummary(code, macros, new SummarisedLines(code, reading, macros, pool), port);
    }

    private static Set<Decisions.Key> keys(Set<Decisions.Key> all, Predicate<Decisions.Key> wanted) {
        Set<Decisions.Key> some = new HashSet<>();
        for (Decisions.Key key : all) {
            if (wanted.test(key)) {
                some.add(key);
            }
        }
        return some;
    }

    /** A hash of its context and of the tokens that it was ported to. */
    public long fingerprint() {
        return fingerprint;
    }

    /** Whether it is likely to port otherwise in the fragment stage than in the rest. */
    public boolean knowsFragments() {
        return knowsFragments;
    }

    /** The names of the other headers that its code rests on. */
    public Set<String> sources() {
        return sources;
    }

    /** The decisions that its lines rest on. It is outdated once the project's plan overturns one. */
    public Decisions.Made grounds() {
        return grounds;
    }

    public boolean isLike(HeaderSummary other) {
        return fingerprint == other.fingerprint && macros.areLike(other.macros);
    }
}
