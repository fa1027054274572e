package dev.atomport.internal.switches.headers;

import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.switches.Configuration;
import dev.atomport.internal.switches.Document;
import dev.atomport.internal.switches.Line;
import dev.atomport.internal.switches.MergeProblem;
import dev.atomport.internal.switches.MergedDraft;
import dev.atomport.internal.switches.MergedPort;
import dev.atomport.internal.switches.PortFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The headers of the shaders of one language, each with one text and one path. Once made, it is thread-safe. */
public final class KeptHeaders {
    /**
     * A shader that has ported.
     *
     * @param draft without its lines, which are in {@code own}
     * @param label a short name for it
     * @param path of a file in its port's directory, below the output
     * @param mirrored gives the path below the output that a header's name mirrors, if there is one
     */
    public record Member(
            MergedDraft draft, OwnFile own, String label, String path, Function<String, Optional<String>> mirrored) {
        List<Line> lines() {
            return own.lines();
        }

        public Source source() {
            return own.source();
        }
    }

    private final Language target;
    private final IncluderFlags flags;
    private final boolean complete;
    private final GatherLayouts layouts;
    /** The shared declarations that have become part of another file. */
    private final Set<String> adopted;

    private final Map<String, String> shortNames;
    private final Map<String, Header> headers = new HashMap<>();
    private final Map<String, Reading> samples = new HashMap<>();
    private final Map<String, String> paths = new HashMap<>();
    private final Map<String, PortFile> files = new HashMap<>();
    /** By their paths, without any {@code #line}. */
    private final Map<String, Source> texts = new HashMap<>();

    /** For each header, the switches of the branches that some shader does without, by their offsets. */
    private final Map<String, Map<Integer, List<String>>> lost = new HashMap<>();

    private final Set<String> takenPaths = new HashSet<>();
    private final Set<String> guards = new HashSet<>();

    /** With {@code complete}, the members are all the shaders that there are. */
    public KeptHeaders(List<Member> members, Language target, boolean complete) {
        this.target = target;
        this.complete = complete;
        flags = new IncluderFlags(members);
        Map<String, Map<Reading, BitSet>> read = new LinkedHashMap<>();
        IdentityHashMap<Reading, BitSet> readers = new IdentityHashMap<>();
        for (int i = 0; i < flags.includers().size(); i++) {
            for (Reading reading : flags.includers().get(i).readings()) {
                readers.computeIfAbsent(reading, first -> {
                            BitSet includers = new BitSet();
                            read.computeIfAbsent(first.name(), unused -> new LinkedHashMap<>())
                                    .put(first, includers);
                            return includers;
                        })
                        .set(i);
            }
        }
        members.stream()
                .map(member -> member.draft().lost())
                .distinct()
                .flatMap(List::stream)
                .forEach(each -> lost.computeIfAbsent(each.header(), unused -> new TreeMap<>())
                        .putIfAbsent(each.offset(), each.names()));
        // Another run may have shaders that need a helper without that header.
        adopted = complete ? AdoptHelpers.run(read, members) : Set.of();
        read.forEach(this::merge);
        // Another run would write the one file with other structs.
        layouts = complete ? new GatherLayouts(headers, members) : new GatherLayouts();
        samples.put(GatherLayouts.NAME, GatherLayouts.SAMPLE);
        shortNames = complete ? SharedNames.shortened(headers) : Map.of();
        Map<String, Member> firstIncluders = new LinkedHashMap<>();
        for (Member member : members) {
            List<Line> lines = linesOf(member);
            place(lines, member.own().name(), member.path(), member);
            includedBy(lines).forEach(name -> firstIncluders.putIfAbsent(name, member));
        }
        firstIncluders.forEach(this::print);
    }

    private List<Line> linesOf(Member member) {
        return layouts.redirected(HeaderLines.without(member.lines(), adopted));
    }

    /** The headers that have conditions which their sources lack. */
    public Set<String> disputed() {
        Set<String> names = new HashSet<>(headers.keySet());
        names.removeIf(name -> !Objects.requireNonNull(headers.get(name)).disputed());
        return names;
    }

    private void merge(String name, Map<Reading, BitSet> readings) {
        samples.put(name, readings.keySet().iterator().next());
        // A shader that reads it twice may need what no condition gives. It is then left to find that out in its check.
        for (int attempt = 0; attempt < 2 && !headers.containsKey(name) && !readings.isEmpty(); attempt++) {
            try {
                headers.put(
                        name, MergeReadings.run(readings, target.other(), flags, lost.getOrDefault(name, Map.of())));
            } catch (Refusal indistinct) {
                dropRepeated(readings);
            }
        }
    }

    private static void dropRepeated(Map<Reading, BitSet> readings) {
        BitSet seen = new BitSet();
        for (BitSet includers : readings.values()) {
            BitSet own = (BitSet) includers.clone();
            includers.andNot(seen);
            seen.or(own);
        }
        readings.values().removeIf(BitSet::isEmpty);
    }

    /** Gives paths to the headers that some lines include, which stand in the port of this source at this path. */
    private void place(List<Line> lines, String source, String path, Member member) {
        for (Line line : lines) {
            String name = line.header();
            Header header = name == null || paths.containsKey(name) ? null : headers.get(name);
            if (name != null && header != null) {
                String wished = name.startsWith(Reading.SHARED)
                        ? "atomport/" + shortNames.getOrDefault(name, name).substring(1) + ".h"
                        : member.mirrored()
                                .apply(name)
                                .orElseGet(() -> HeaderPaths.ofHeader(name, line.includedPath(), source, path));
                paths.put(name, HeaderPaths.unique(HeaderPaths.ofPort(wished, target), takenPaths));
                place(header.includes(), name, Objects.requireNonNull(paths.get(name)), member);
            }
        }
    }

    /** The headers that some lines include, directly or not. */
    private Set<String> includedBy(List<Line> lines) {
        Set<String> names = new LinkedHashSet<>();
        collect(lines, names);
        return names;
    }

    private void collect(List<Line> lines, Set<String> names) {
        for (Line line : lines) {
            Header header = line.header() == null ? null : headers.get(line.header());
            if (header != null && names.add(line.header())) {
                collect(header.includes(), names);
            }
        }
    }

    private void print(String name, Member first) {
        Header header = Objects.requireNonNull(headers.get(name));
        String path = Objects.requireNonNull(paths.get(name));
        List<Line> lines = HeaderLines.guarded(header.lines(), Objects.requireNonNull(samples.get(name)), path, guards);
        var printed = new Document(target, HeaderLines.including(lines, path, paths)).printHeader(header.lineEnd());
        texts.put(path, Source.of(path, printed.text()));
        files.put(name, PortFile.of(first.draft().facts(), path, printed));
    }

    /**
     * A member's port with its headers. It is preprocessed with them in every configuration, and must give the very tokens
     * that {@code expected} were ported to, which are its own includers or their like; if not, the result is null.
     */
    public @Nullable MergedPort portOf(Member member, List<Includer> expected) {
        List<Line> lines = new ArrayList<>(linesOf(member));
        try {
            List<Line> definitions = flags.definitionsFor(member);
            lines.addAll(HeaderLines.placeForFlags(lines, definitions), definitions);
        } catch (Refusal indistinct) {
            return null;
        }
        Document document = new Document(target, HeaderLines.including(lines, member.path(), paths));
        MergedPort.Facts facts = member.draft().facts();
        if (!member.draft().includers().stream()
                        .allMatch(each -> each.readings().isEmpty())
                && !isRight(document, member, expected)) {
            return null;
        }
        List<PortFile> own = new ArrayList<>();
        List<Diagnostic> diagnostics = new ArrayList<>(member.draft().diagnostics());
        for (String name : includedBy(lines)) {
            Header header = Objects.requireNonNull(headers.get(name));
            own.add(Objects.requireNonNull(files.get(name)).seenFrom(member.path()));
            diagnostics.addAll(header.diagnostics());
            SourceFile file = Objects.requireNonNull(samples.get(name)).file();
            if (!complete && file != null && !header.gaps().isEmpty()) {
                Origin start = Origin.at(new SourceFile(file.source(), null).start());
                diagnostics.add(MergeProblem.HEADER_INCOMPLETE.at(start, String.join(" and ", header.gaps())));
            }
        }
        return MergedPort.written(facts, document, member.path(), own, diagnostics);
    }

    private boolean isRight(Document document, Member member, List<Includer> expected) {
        GlslTarget profile = member.draft().facts().options().target();
        var whole = document.reader(member.path(), profile, texts, false);
        var used = document.reader(member.path(), profile, texts, true);
        for (Includer includer : expected) {
            for (Configuration configuration : includer.checked()) {
                List<String> tokens = (includer.abridged() ? used : whole).apply(configuration);
                if (tokens == null || TokenDigest.of(tokens, includer.abridged()) != includer.digest()) {
                    return false;
                }
            }
        }
        return true;
    }
}
