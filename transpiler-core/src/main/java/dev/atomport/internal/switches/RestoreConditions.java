package dev.atomport.internal.switches;

import dev.atomport.internal.print.macros.HeaderMacros;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.SourceOutline.Directive;
import dev.atomport.internal.switches.SourceOutline.Group;
import dev.atomport.internal.switches.SourceOutline.IfBranch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Puts back the conditions of a shader's own file that no two configurations answer differently, with the branches that none
 * takes, as a header has them. Where a condition would not mean the same in the port, such a branch is only a comment.
 */
final class RestoreConditions {
    private static final int UNKNOWN = -1;

    private final List<Line> lines;
    /** For each line that stands for a conditional directive of the file, where that is. */
    private final IdentityHashMap<Line, Integer> directives;

    private final SourceFile file;
    private final String entry;
    private final SourceBranches source;
    private final Predicate<List<Directive>> adopts;

    /** The lines from one position up to another, and those among them of each branch. */
    private record Extent(int start, int end, Map<IfBranch, List<Line>> bodies) {}

    /** {@code adopts} says whether the directives of a group may stand in the port. */
    RestoreConditions(
            List<Line> lines,
            IdentityHashMap<Line, Integer> directives,
            SourceFile file,
            String entry,
            SourceBranches source,
            Predicate<List<Directive>> adopts) {
        this.lines = lines;
        this.directives = directives;
        this.file = file;
        this.entry = entry;
        this.source = source;
        this.adopts = adopts;
    }

    /** Changes the lines, but for the groups that are written elsewhere. */
    void run(Predicate<Group> isWritten) {
        List<IfBranch> branches = source.outlineOf(file).branches();
        SourceBlocks blocks = new SourceBlocks(file, this::isInFirstTaken);
        for (IfBranch branch : branches) {
            Group group = branch.group;
            if (branch.equals(group.branches.get(0))
                    && !source.asking(branch).isEmpty()
                    && !isWritten.test(group)
                    && isPresent(blocks.innermostAt(branch.opening.start()))) {
                restore(group);
            }
        }
    }

    private boolean isInFirstTaken(int offset) {
        for (IfBranch branch = source.outlineOf(file).at(offset); branch != null; branch = branch.group.parent) {
            if (!branch.equals(branch.group.branches.stream()
                    .filter(this::isTaken)
                    .findFirst()
                    .orElse(null))) {
                return false;
            }
        }
        return true;
    }

    /** A function that only another entry point calls is gone, and its conditions with it. */
    private boolean isPresent(SourceBlocks.@Nullable Block block) {
        return block == null
                || lines.stream().anyMatch(line -> offsetOf(line) >= block.line() && offsetOf(line) <= block.close());
    }

    private boolean isTaken(IfBranch branch) {
        return !source.taking(branch).isEmpty();
    }

    private boolean isLost(IfBranch branch) {
        return branch.hasCode && !isTaken(branch) && !UntakenBranches.onlyAsksForExtensions(branch, file.text());
    }

    private void restore(Group group) {
        boolean loses = group.branches.stream().anyMatch(this::isLost);
        Extent merged = asMerged(group);
        Extent extent = merged != null ? merged : unmerged(group, loses);
        if (!loses && (merged != null || extent == null || extent.start() == extent.end())) {
            return;
        }
        if (extent != null
                && adopts.test(group.branches.stream().map(each -> each.opening).toList())) {
            write(group, extent);
        } else {
            group.branches.stream().filter(this::isLost).forEach(this::comment);
        }
    }

    /** The group where the merge has written it, if it has. */
    private @Nullable Extent asMerged(Group group) {
        Map<IfBranch, List<Line>> bodies = new HashMap<>();
        List<Line> body = new ArrayList<>();
        int start = -1;
        for (int i = 0; i < lines.size(); i++) {
            int offset = directives.getOrDefault(lines.get(i), UNKNOWN);
            IfBranch branch = offset == UNKNOWN ? null : source.outlineOf(file).at(offset);
            if (offset == closing(group).start()) {
                return new Extent(start, i + 1, bodies);
            } else if (branch != null && branch.group.equals(group) && offset == branch.opening.start()) {
                start = start < 0 ? i : start;
                body = new ArrayList<>();
                bodies.put(branch, body);
            } else {
                body.add(lines.get(i));
            }
        }
        return null;
    }

    /** The lines of the one branch that is taken, or the group's place if it has none; null if no condition can enclose them. */
    private @Nullable Extent unmerged(Group group, boolean loses) {
        int from = group.branches.get(0).opening.end();
        int to = closing(group).start();
        int start = 0;
        int end = 0;
        int runs = 0;
        for (int i = 0, first = -1; i < lines.size(); i++) {
            int offset = offsetOf(lines.get(i));
            if (offset >= from && offset < to) {
                runs += first < 0 ? 1 : 0;
                first = first < 0 ? i : first;
                if (i + 1 - first >= end - start) {
                    start = first;
                    end = i + 1;
                }
            } else if (offset != UNKNOWN) {
                first = -1;
            }
        }
        List<IfBranch> taken = group.branches.stream().filter(this::isTaken).toList();
        if (runs == 0 || taken.isEmpty()) {
            int place = placeOf(group.branches.get(0).opening.start());
            return new Extent(place, place, Map.of());
        }
        // What a lowering has moved away stays outside, which matters only if another branch could be compiled.
        return taken.size() > 1 || (runs > 1 && !loses) ? null : balanced(start, end, taken.get(0));
    }

    /** Takes in the conditions of ours that begin or end at the edge. */
    private @Nullable Extent balanced(int from, int to, IfBranch branch) {
        int start = from;
        int end = to;
        int depth = 0;
        for (int i = from; i < end; i++) {
            Line line = lines.get(i);
            while (depth == 0 && (line.isDirective("el") || line.isDirective("endif"))) {
                if (start == 0 || offsetOf(lines.get(--start)) != UNKNOWN) {
                    return null;
                }
                depth += nesting(lines.get(start));
            }
            depth += nesting(line);
            if (depth > 0 && i + 1 == end && (end == lines.size() || offsetOf(lines.get(end++)) != UNKNOWN)) {
                return null;
            }
        }
        return new Extent(start, end, Map.of(branch, new ArrayList<>(lines.subList(start, end))));
    }

    private static int nesting(Line line) {
        return line.isDirective("endif")
                ? -1
                : line.isDirective("if") && !line.text().contains("#endif") ? 1 : 0;
    }

    /** After the line that comes last before an offset in the source, and after what is added to that line. */
    private int placeOf(int offset) {
        int preamble = Document.preambleLength(lines, "extension");
        int place = preamble;
        for (int i = preamble, nearest = 0; i < lines.size(); i++) {
            int own = offsetOf(lines.get(i));
            if (own >= nearest && own < offset) {
                nearest = own;
                place = i + 1;
            }
        }
        for (int depth = 0; place < lines.size(); place++) {
            Line line = lines.get(place);
            boolean ours = offsetOf(line) == UNKNOWN;
            if (depth == 0 && !(ours && (line.isDirective("e") || line.text().startsWith("precision ")))) {
                break;
            }
            depth = Math.max(depth + nesting(line), ours && line.isDirective("el") ? 1 : 0);
        }
        return place;
    }

    private void write(Group group, Extent extent) {
        List<Line> written = new ArrayList<>();
        for (IfBranch branch : group.branches) {
            List<Line> body = isLost(branch)
                    ? UntakenBranches.inShader(branch, file.text(), entry)
                    : extent.bodies().getOrDefault(branch, List.of());
            if (!body.isEmpty() || !branch.opening.keyword().equals("else")) {
                written.add(lineOf(branch.opening));
            }
            for (int i = 0; i < body.size(); i++) {
                written.add(
                        i == 0 && !isLost(branch) ? spaced(body.get(i), branch.opening.blanksAfter()) : body.get(i));
            }
        }
        written.add(lineOf(closing(group)));
        Line above = extent.start() == 0 ? null : lines.get(extent.start() - 1);
        if (above == null
                || above.isDirective("extension")
                || (above.isDirective("define") && offsetOf(above) == UNKNOWN)) {
            written.set(0, spaced(written.get(0), 1));
        }
        lines.subList(extent.start(), extent.end()).clear();
        lines.addAll(extent.start(), written);
        int next = extent.start() + written.size();
        if (next < lines.size()
                && closing(group).blanksAfter() > lines.get(next).blanks()
                && !lines.get(next).text().strip().startsWith("}")) {
            lines.set(next, spaced(lines.get(next), 1));
        }
        lines.removeIf(line -> line.source() != null
                && (Branches.isCommentOn(closing(group), line)
                        || group.branches.stream().anyMatch(branch -> Branches.isCommentOn(branch.opening, line))));
    }

    private Line lineOf(Directive directive) {
        Line line = Line.of(directive.text(), directive.blanks());
        directives.put(line, directive.start());
        return line;
    }

    private Line spaced(Line line, int blanks) {
        Line spaced = line.withBlanks(blanks);
        Integer offset = directives.get(line);
        if (offset != null) {
            directives.put(spaced, offset);
        }
        return spaced;
    }

    private void comment(IfBranch branch) {
        StringJoiner text = new StringJoiner("\n").add("// This branch was not ported:");
        Directive opening = branch.opening;
        Directive first = branch.group.branches.get(0).opening;
        (opening.keyword().equals("else") ? first.text() + "\n...\n" + opening.text() : opening.text())
                .lines()
                .forEach(line -> text.add(HeaderMacros.commented(line)));
        UntakenBranches.textOf(branch, file.text()).lines().forEach(line -> text.add(HeaderMacros.commented(line)));
        Span span = new Span(file, opening.end(), 0);
        lines.add(placeOf(opening.start()), new Line(text + "\n// #endif", span, 1, null));
    }

    private static Directive closing(Group group) {
        return Objects.requireNonNull(group.closing);
    }

    /** Where in the shader's file a line is from; for one of an inlined header, where that is included. */
    private int offsetOf(Line line) {
        Span span = line.source();
        if (span == null || line.isDirective("extension")) {
            return directives.getOrDefault(line, UNKNOWN);
        }
        for (Span outer = span; outer != null; outer = outer.file().includedFrom()) {
            span = outer;
        }
        return span.file().source().name().equals(file.source().name()) ? span.offset() : UNKNOWN;
    }
}
