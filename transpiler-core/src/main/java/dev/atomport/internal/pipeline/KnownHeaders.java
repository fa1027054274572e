package dev.atomport.internal.pipeline;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.HeaderSelection;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.project.ProjectPlan;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.stage.entry.FileNames;
import dev.atomport.internal.switches.CutPort;
import dev.atomport.internal.switches.headers.Reading;
import dev.atomport.internal.switches.headers.Readings;
import dev.atomport.internal.switches.headers.Representatives;
import dev.atomport.internal.switches.headers.WholeReading;
import dev.atomport.internal.tree.Decisions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The headers that have been ported whole, by their contexts. A shader has an instance of its own, which also sees what the
 * shaders of earlier {@linkplain HeaderSharing#waves waves} found.
 */
final class KnownHeaders {
    /** Past so many different readings in one context, it is cheaper to read the header whole than to try them. */
    private static final int MOST_READINGS = 8;

    private final @Nullable KnownHeaders earlier;
    private final Map<Context, List<WholeReading>> known = new HashMap<>();

    /** For each reading, the declarations that another shader has read without naming them, and ported alike. */
    private final IdentityHashMap<WholeReading, BitSet> confirmed = new IdentityHashMap<>();

    /** For each reading, what the port that gave it decided. */
    private final IdentityHashMap<WholeReading, Decisions.Made> grounds = new IdentityHashMap<>();

    /** What precedes a header, and the options under which it is ported. */
    private record Context(long text, List<Object> options) {}

    /** A port of one configuration, and what it was made from. */
    record Attempt(Port port, TokenStream text, CutPort cut, Decisions decisions, List<Decisions.Made> assumed) {}

    KnownHeaders(@Nullable KnownHeaders earlier) {
        this.earlier = earlier;
    }

    /** Takes over what a shader found. No port may be under way. */
    void adopt(KnownHeaders shader) {
        shader.known.forEach((context, readings) -> {
            List<WholeReading> all = known.computeIfAbsent(context, unused -> new ArrayList<>());
            readings.stream()
                    .filter(each -> all.stream().noneMatch(each::isOfSameReading))
                    .forEach(each -> {
                        all.add(each);
                        grounds.put(each, shader.grounds.get(each));
                    });
        });
        shader.confirmed.forEach(this::confirm);
    }

    /** Forgets the readings from ports that the plan has since overturned. No port may be under way. */
    void keepTo(ProjectPlan plan) {
        IdentityHashMap<Decisions.Made, Boolean> allowed = new IdentityHashMap<>();
        grounds.values().removeIf(made -> !allowed.computeIfAbsent(made, plan::allows));
        known.values().forEach(readings -> readings.removeIf(each -> !grounds.containsKey(each)));
        confirmed.keySet().retainAll(grounds.keySet());
    }

    private void confirm(WholeReading reading, BitSet declarations) {
        confirmed.computeIfAbsent(reading, unused -> new BitSet()).or(declarations);
    }

    private BitSet unconfirmed(WholeReading reading) {
        BitSet rest = earlier == null ? (BitSet) reading.named().clone() : earlier.unconfirmed(reading);
        rest.andNot(confirmed.getOrDefault(reading, new BitSet()));
        return rest;
    }

    /**
     * Ports one configuration, and reads only as much of known headers as it must. The result is null if the port fails
     * or needs all the text in its order.
     */
    @Nullable
    Attempt port(
            Source source,
            Language language,
            Options options,
            Readings pool,
            BiFunction<TokenStream, Diagnostics, Attempt> porter) {
        List<Object> settings = settingsOf(source, language, options);
        Set<Long> disagreeing = new HashSet<>();
        for (boolean abridged : new boolean[] {true, false}) {
            Diagnostics diagnostics = new Diagnostics();
            Preprocessor.Selected read = Preprocessor.runOnChosen(
                    source,
                    language,
                    options,
                    context -> abridged ? representatives(new Context(context, settings)) : null,
                    diagnostics);
            boolean whole = read.headers().stream().allMatch(HeaderSelection::isWhole);
            if (!whole && !UsedCode.tellsAll(source, language, options, read.text())) {
                continue;
            }
            Attempt attempt = porter.apply(read.text(), diagnostics);
            if (!attempt.port().succeeded()) {
                return read.headers().isEmpty() ? attempt : null;
            }
            Attempt complete = abridged ? complete(attempt, read.headers(), settings, disagreeing) : attempt;
            if (complete != null) {
                learn(attempt, read.headers(), settings, pool, disagreeing);
                return complete;
            }
        }
        return null;
    }

    private static List<Object> settingsOf(Source source, Language language, Options options) {
        return List.of(
                language,
                options.stage().or(() -> Optional.ofNullable(FileNames.stageByExtension(source.name()))),
                options.predefined(),
                options.hlslVersion(),
                options.enable16BitTypes(),
                options.rowMajorMatrices(),
                options.spirv(),
                options.bufferLayout(),
                options.specializations(),
                options.target(),
                options.glslVersion(),
                options.shaderModel(),
                options.exact(),
                options.conventions(),
                options.bindingRules());
    }

    private List<WholeReading> readingsIn(Context context) {
        List<WholeReading> all = new ArrayList<>(earlier == null ? List.of() : earlier.readingsIn(context));
        all.addAll(known.getOrDefault(context, List.of()));
        return all;
    }

    private @Nullable BitSet representatives(Context context) {
        List<WholeReading> readings = readingsIn(context);
        BitSet all = new BitSet();
        for (WholeReading reading : readings) {
            all.or(reading.representatives());
            all.or(unconfirmed(reading));
        }
        return readings.isEmpty() || readings.size() >= MOST_READINGS ? null : all;
    }

    /** Null if a header disagrees with all its known readings. */
    private @Nullable Attempt complete(
            Attempt attempt, List<HeaderSelection> headers, List<Object> settings, Set<Long> disagreeing) {
        List<Reading> readings = new ArrayList<>(attempt.cut().pieces().readings());
        List<Decisions.Made> assumed = new ArrayList<>();
        NameClashes clashes = new NameClashes();
        Set<String> expanded = new HashSet<>();
        attempt.text().expansions().forEach(use -> expanded.add(use.macro().identifier()));
        boolean lacksMacros =
                headers.stream().anyMatch(header -> !header.omitted().isEmpty());
        List<String> words = lacksMacros ? Lexer.spellings(attempt.port().text()) : List.of();
        for (HeaderSelection header : headers) {
            boolean abridged = !header.isWhole();
            int at = positionOf(header, readings);
            Reading whole = null;
            for (WholeReading each : readingsIn(new Context(header.context(), settings))) {
                whole = at < 0 ? null : each.complete(readings.get(at), header, words, expanded);
                if (whole != null) {
                    BitSet agreeing = header.unnamed();
                    agreeing.andNot(header.unread());
                    confirm(each, agreeing);
                    if (abridged) {
                        readings.set(at, whole);
                        assumed.add(each.unasked());
                        clashes.add(header, each.reserved());
                    }
                    break;
                }
            }
            if (whole == null && abridged) {
                disagreeing.add(header.context());
            }
        }
        if (!disagreeing.isEmpty()) {
            return null;
        } else if (assumed.isEmpty()) {
            return attempt;
        }
        return !clashes.arePossibleIn(
                        Objects.requireNonNull(attempt.port().printed())
                                .division()
                                .names(),
                        attempt.text())
                ? new Attempt(
                        attempt.port(),
                        attempt.text(),
                        attempt.cut().completedBy(readings),
                        attempt.decisions(),
                        assumed)
                : null;
    }

    /** The first, since a guarded header has nothing when it is entered again; or -1 if it is inlined. */
    private static int positionOf(HeaderSelection header, List<Reading> readings) {
        for (int i = 0; i < readings.size(); i++) {
            if (readings.get(i).name().equals(header.file().source().name())) {
                return i;
            }
        }
        return -1;
    }

    private void learn(
            Attempt attempt,
            List<HeaderSelection> headers,
            List<Object> settings,
            Readings pool,
            Set<Long> disagreeing) {
        List<Reading> readings = attempt.cut().pieces().readings();
        Representatives.Port port = null;
        for (HeaderSelection header : headers) {
            Context context = new Context(header.context(), settings);
            int at = positionOf(header, readings);
            if (at >= 0 && (readingsIn(context).isEmpty() || disagreeing.contains(header.context()))) {
                port = port != null
                        ? port
                        : new Representatives.Port(
                                attempt.text(),
                                Objects.requireNonNull(attempt.port().printed()),
                                attempt.cut().lines(),
                                attempt.port().diagnostics(),
                                attempt.decisions().made(),
                                attempt.decisions().needs());
                WholeReading whole = new WholeReading(pool.hold(readings.get(at)), header, port);
                known.computeIfAbsent(context, unused -> new ArrayList<>()).add(whole);
                grounds.put(whole, port.decided());
            }
        }
    }
}
