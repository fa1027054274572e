package dev.atomport.internal.switches.headers;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Source;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.files.Division;
import dev.atomport.internal.print.macros.HeaderMacros;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.Line;
import dev.atomport.internal.switches.MergeProblem;
import dev.atomport.internal.switches.SourceOutline;
import dev.atomport.internal.switches.UntakenBranches;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes one text of all the readings of a header. The header keeps its own conditions, and each stretch between them holds
 * what the readings that pass there have. Only where those differ does a condition of ours appear.
 */
final class MergeReadings {
    private final Source source;
    private final List<Reading> readings;
    private final AddedConditions added;
    private final SourceOutline outline;
    private final Segments segments;
    /** For each reading, its lines by their segments. */
    private final List<Map<Integer, List<Line>>> dealt = new ArrayList<>();

    private final Map<SourceOutline.IfBranch, BitSet> taking = new HashMap<>();
    private final Map<SourceOutline.Group, BitSet> unportable = new HashMap<>();
    private final Map<SourceOutline.@Nullable IfBranch, List<SourceOutline.Group>> children = new HashMap<>();
    /** The code that no reading has in its place, by its offsets. */
    private final TreeMap<Integer, Division.LeftOut> leftOut = new TreeMap<>();

    /** The branches that no reading takes, and that are the same in the port or that no macro could choose. */
    private final Set<SourceOutline.IfBranch> copied = new HashSet<>();

    private boolean lacksBranches;

    /** Readings are known by their positions. */
    private MergeReadings(Map<Reading, BitSet> read, Language language, IncluderFlags flags) {
        readings = List.copyOf(read.keySet());
        SourceFile file = readings.get(0).file();
        source = file == null ? Source.of("", "") : file.source();
        outline = new SourceOutline(source, Lexer.split(source.text(), language, ""));
        segments = new Segments(outline);
        Set<String> tested = new HashSet<>();
        added = new AddedConditions(readings.get(0).name(), List.copyOf(read.values()), tested, flags);
        for (SourceOutline.IfBranch branch : outline.branches()) {
            tested.addAll(branch.opening.words());
            if (branch.equals(branch.group.branches.get(0))) {
                children.computeIfAbsent(branch.group.parent, unused -> new ArrayList<>())
                        .add(branch.group);
            }
        }
        for (int i = 0; i < readings.size(); i++) {
            dealt.add(segments.deal(readings.get(i).lines()));
            for (int offset : readings.get(i).taken()) {
                taking.computeIfAbsent(branchAt(offset), unused -> new BitSet()).set(i);
            }
            for (int offset : readings.get(i).unportable()) {
                unportable
                        .computeIfAbsent(branchAt(offset).group, unused -> new BitSet())
                        .set(i);
            }
        }
    }

    /**
     * Merges the readings of a header in this language.
     *
     * @param read the includers of each reading
     * @param lost the switches of the branches that some includer does without, by their offsets
     */
    static Header run(
            Map<Reading, BitSet> read, Language language, IncluderFlags flags, Map<Integer, List<String>> lost) {
        Definitions definitions = new Definitions(read.keySet());
        MergeReadings merge = new MergeReadings(definitions.unite(read), language, flags);
        BitSet all = new BitSet();
        all.set(0, merge.readings.size());
        List<Line> lines = RegisterSpaces.defined(merge.added.joined(merge.branch(null, all)));
        List<String> gaps = new ArrayList<>(merge.lacksBranches ? List.of("branches") : List.of());
        gaps.addAll(definitions.hasGaps() ? List.of("macros") : List.of());
        String lineEnd = merge.source.text().contains("\r\n") ? "\r\n" : "\n";
        List<Diagnostic> warnings = new ArrayList<>(merge.droppedSwitches(lost));
        warnings.addAll(merge.leftOutCode());
        return new Header(lines, Header.includesAmong(lines), lineEnd, !merge.added.isEmpty(), warnings, gaps);
    }

    private SourceOutline.IfBranch branchAt(int offset) {
        return Objects.requireNonNull(outline.at(offset));
    }

    /** The lines of a branch, or of the whole file, that these readings take. */
    private List<Line> branch(SourceOutline.@Nullable IfBranch branch, BitSet active) {
        List<Line> lines = segment(branch == null ? 0 : segments.at(branch.opening.start()), active);
        for (SourceOutline.Group group : children.getOrDefault(branch, List.of())) {
            BitSet inside = readingsInside(group, active);
            lines.addAll(added.enclose(group(group, inside), inside, active));
            lines.addAll(
                    segment(segments.at(Objects.requireNonNull(group.closing).start()), active));
        }
        return lines;
    }

    /** Those that have the function round a group, if only some have. */
    private BitSet readingsInside(SourceOutline.Group group, BitSet active) {
        int start = group.branches.get(0).opening.start();
        int first = segments.at(start);
        int end = segments.at(Objects.requireNonNull(group.closing).start());
        BitSet inside = (BitSet) active.clone();
        for (int i : active.stream().toArray()) {
            if (readings.get(i).leftOut().stream()
                            .anyMatch(each ->
                                    each.code() < start && start < each.text().end())
                    && dealt.get(i).keySet().stream().noneMatch(segment -> segment >= first && segment < end)) {
                inside.clear(i);
            }
        }
        return inside.isEmpty() ? active : inside;
    }

    private List<Line> group(SourceOutline.Group group, BitSet active) {
        Map.Entry<Integer, Division.LeftOut> around =
                leftOut.floorEntry(group.branches.get(0).opening.start());
        boolean commented = around != null
                && around.getValue().text().end()
                        > group.branches.get(0).opening.start();
        boolean portable =
                !commented && !unportable.getOrDefault(group, new BitSet()).intersects(active);
        Map<SourceOutline.IfBranch, List<Line>> bodies = new LinkedHashMap<>();
        for (SourceOutline.IfBranch branch : group.branches) {
            BitSet takers = takers(branch, active);
            bodies.put(branch, takers.isEmpty() ? UntakenBranches.of(branch, source.text()) : branch(branch, takers));
        }
        return portable ? asWritten(group, bodies) : rewritten(bodies, active, commented);
    }

    private static boolean asksForMacro(SourceOutline.Directive directive) {
        return directive.words().stream()
                .skip(1)
                .anyMatch(word -> Character.isLetter(word.charAt(0)) || word.startsWith("_"));
    }

    private BitSet takers(SourceOutline.IfBranch branch, BitSet active) {
        BitSet takers = (BitSet) active.clone();
        takers.and(taking.getOrDefault(branch, new BitSet()));
        return takers;
    }

    private List<Line> asWritten(SourceOutline.Group group, Map<SourceOutline.IfBranch, List<Line>> bodies) {
        List<Line> lines = new ArrayList<>();
        if (bodies.values().stream().allMatch(List::isEmpty)) {
            return lines;
        }
        boolean isSwitch = group.branches.stream().anyMatch(branch -> asksForMacro(branch.opening));
        bodies.forEach((branch, body) -> {
            if (isSwitch && body.stream().anyMatch(UntakenBranches::isRefusal)) {
                lacksBranches |= !taking.containsKey(branch);
            } else {
                copied.add(branch);
            }
            lines.add(Line.of(branch.opening.text(), branch.opening.blanks()));
            addBody(body, branch.opening.blanksAfter(), lines);
        });
        SourceOutline.Directive closing = Objects.requireNonNull(group.closing);
        lines.add(Line.of(closing.text(), closing.blanks()));
        return lines;
    }

    private static void addBody(List<Line> body, int blanks, List<Line> into) {
        for (int i = 0; i < body.size(); i++) {
            into.add(i == 0 ? body.get(i).withBlanks(blanks) : body.get(i));
        }
    }

    /** A group whose conditions are the source language's alone is gone, but for what C++ and our readings need of it. */
    private List<Line> rewritten(Map<SourceOutline.IfBranch, List<Line>> bodies, BitSet active, boolean commented) {
        List<Line> lines = new ArrayList<>();
        List<Line> host = List.of();
        for (Map.Entry<SourceOutline.IfBranch, List<Line>> each : bodies.entrySet()) {
            BitSet takers = takers(each.getKey(), active);
            List<Line> body = each.getValue();
            if (takers.isEmpty()) {
                host = host.isEmpty() && !commented && UntakenBranches.isForHost(each.getKey()) ? body : host;
            } else {
                lines.addAll(added.enclose(body, takers, active));
            }
        }
        if (host.isEmpty()) {
            return lines;
        }
        List<Line> both = new ArrayList<>(List.of(Line.of("#ifdef " + UntakenBranches.HOST, 1)));
        both.addAll(host);
        both.addAll(lines.isEmpty() ? List.of() : List.of(Line.of("#else", 0)));
        addBody(lines, 0, both);
        both.add(Line.of("#endif", 0));
        return both;
    }

    private List<Line> segment(int number, BitSet active) {
        Map<List<Line>, BitSet> versions = new LinkedHashMap<>();
        active.stream()
                .forEach(reading -> versions.computeIfAbsent(
                                dealt.get(reading).getOrDefault(number, List.of()), unused -> new BitSet())
                        .set(reading));
        Collection<Division.LeftOut> missing = missingIn(number, active);
        Map<List<Line>, BitSet> commented = new LinkedHashMap<>();
        versions.forEach((lines, holders) -> commented
                .computeIfAbsent(withComments(lines, missing), unused -> new BitSet())
                .or(holders));
        return commented.size() == 1 ? commented.keySet().iterator().next() : added.merge(commented, active);
    }

    /** What begins in a segment and is left out of all these readings. */
    private Collection<Division.LeftOut> missingIn(int segment, BitSet active) {
        Map<Integer, Division.LeftOut> missing = new TreeMap<>();
        for (int i = active.nextSetBit(0); i >= 0; i = active.nextSetBit(i + 1)) {
            Set<Integer> own = new HashSet<>();
            for (Division.LeftOut each : readings.get(i).leftOut()) {
                if (segments.at(each.code()) == segment && own.add(each.code())) {
                    boolean known = missing.containsKey(each.code());
                    if (known ? each.copied() : i == active.nextSetBit(0)) {
                        missing.put(each.code(), each);
                    }
                }
            }
            missing.keySet().retainAll(own);
        }
        leftOut.putAll(missing);
        return missing.values();
    }

    /** The lines with the source's text of what is left out, as comments, each before the first line that follows it. */
    private List<Line> withComments(List<Line> lines, Collection<Division.LeftOut> missing) {
        List<Line> all = new ArrayList<>(lines);
        for (Division.LeftOut each : missing) {
            Span span = each.text();
            // The comments above it may have been printed for their own sake.
            all.removeIf(line -> line.isComment() && offsetOf(line) >= span.offset() && offsetOf(line) < each.code());
            int at = all.size();
            while (at > 0 && (offsetOf(all.get(at - 1)) < 0 || offsetOf(all.get(at - 1)) >= span.offset())) {
                at--;
            }
            int code = span.file().lineStart(each.code());
            code = source.text().substring(code, each.code()).isBlank() ? code : each.code();
            StringJoiner text = new StringJoiner("\n");
            source.text().substring(Math.min(code, span.offset()), code).lines().forEach(text::add);
            source.text().substring(code, span.end()).lines().forEach(line -> text.add(HeaderMacros.commented(line)));
            all.add(at, new Line(Line.plain(text.toString()), span, 1, null));
            if (at + 1 < all.size()) {
                all.set(at + 1, all.get(at + 1).withBlanks(1));
            }
        }
        return all;
    }

    private static int offsetOf(Line line) {
        Span source = line.source();
        return source == null ? -1 : source.offset();
    }

    private List<Diagnostic> droppedSwitches(Map<Integer, List<String>> lost) {
        TreeMap<Integer, List<String>> left = new TreeMap<>(lost);
        left.values().removeIf(List::isEmpty);
        left.keySet().removeIf(offset -> taking.containsKey(branchAt(offset)) || copied.contains(branchAt(offset)));
        if (left.isEmpty()) {
            return List.of();
        }
        List<String> names =
                left.values().stream().flatMap(List::stream).distinct().toList();
        return List.of(MergeProblem.SWITCHES_DROPPED.at(originAt(left.firstKey()), MergeProblem.listed(names)));
    }

    private Origin originAt(int offset) {
        return Origin.at(new Span(new SourceFile(source, null), offset, 1));
    }

    private List<Diagnostic> leftOutCode() {
        List<Division.LeftOut> lost =
                leftOut.values().stream().filter(each -> !each.copied()).toList();
        if (lost.isEmpty()) {
            return List.of();
        }
        Origin first = originAt(lost.get(0).code());
        List<String> names =
                lost.stream().map(Division.LeftOut::name).distinct().toList();
        return List.of(MergeProblem.HEADER_CODE_LEFT_OUT.at(first, MergeProblem.listed(names)));
    }
}
