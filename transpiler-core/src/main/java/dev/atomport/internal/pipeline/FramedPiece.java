package dev.atomport.internal.pipeline;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Reflection;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.project.ProjectPlan;
import dev.atomport.internal.project.StagePlan;
import dev.atomport.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A piece with what it lacks to be a module: declarations of the names that it only uses, and a function round its
 * statements. Those lines are cut from the port again, and every place is told by the piece's own lines.
 */
final class FramedPiece {
    /** What goes round the statements. */
    enum Frame {
        NONE,
        FUNCTION,
        /** For statements that use what HLSL passes to an entry point. It stays in the port, which declares those. */
        MAIN
    }

    /** Stands among the names for the type of what the statements return. */
    static final String RESULT = "return";

    private final Source piece;
    private final SourceFile file;
    private final PieceOutline outline;
    private final Frame frame;
    private final StringBuilder text = new StringBuilder();

    /** For each line of the text, its offset in the piece; for an added line, that of its cause. */
    private final List<Integer> offsets = new ArrayList<>();

    private final BitSet added = new BitSet();
    private final Set<String> assumed;
    private int opening = -1;

    /** Takes the declaration of each name. */
    FramedPiece(Source piece, PieceOutline outline, Frame frame, Map<String, String> declarations) {
        this.piece = piece;
        this.outline = outline;
        this.frame = frame;
        file = new SourceFile(piece, null);
        assumed = declarations.keySet();
        int length = piece.text().length();
        int start = Math.max(outline.preambleEnd, file.start().offset());
        int split = frame == Frame.NONE ? length : Math.max(start, outline.declarationsEnd);
        copy(file.start().offset(), start);
        declarations.forEach((name, declaration) -> {
            if (!name.equals(RESULT)) {
                add(declaration, firstUse(name));
            }
        });
        copy(start, split);
        if (frame != Frame.NONE) {
            opening = offsets.size();
            int first = outline.code.stream()
                    .mapToInt(Lexeme::offset)
                    .filter(at -> at >= split)
                    .findFirst()
                    .orElse(split);
            add(
                    frame == Frame.MAIN
                            ? "void main() {"
                            : declarations.getOrDefault(RESULT, "void") + " statements_() {",
                    first);
            copy(split, length);
            Lexeme last = outline.code.get(outline.code.size() - 1);
            // What is pasted often lacks its last semicolon, or is just an expression.
            add(last.is(";") || last.is("}") ? "}" : "; }", last.offset());
        }
    }

    private int firstUse(String name) {
        return outline.code.stream()
                .filter(word -> word.is(name))
                .mapToInt(Lexeme::offset)
                .findFirst()
                .orElse(0);
    }

    private void add(String line, int cause) {
        added.set(offsets.size());
        offsets.add(cause);
        text.append(line).append(piece.text().contains("\r\n") ? "\r\n" : "\n");
    }

    /** What begins within a line keeps its column. */
    private void copy(int from, int to) {
        String source = piece.text();
        for (int at = from; at < to; ) {
            int end = at;
            while (end < to && source.charAt(end) != '\n' && source.charAt(end) != '\r') {
                end++;
            }
            int next = end < to && source.startsWith("\r\n", end) ? end + 2 : end + 1;
            offsets.add(at);
            text.append(" ".repeat(at - file.lineStart(at)))
                    .append(source, at, end)
                    .append(next == end + 2 ? "\r\n" : "\n");
            at = next;
        }
    }

    Translation port(Options options) {
        ProjectPlan plan = new ProjectPlan(StagePlan.NONE);
        if (added.isEmpty()) {
            return Porter.portModule(piece, options, plan);
        }
        Source framed = Source.of(piece.name(), text.toString());
        Options plain =
                options.toBuilder().keepIncludes(false).lineDirectives(false).build();
        Translation port =
                frame == Frame.MAIN ? Porter.port(framed, plain, plan) : Porter.portModule(framed, plain, plan);
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Diagnostic said : port.diagnostics()) {
            if (!isAdded(said.location())
                    || said.severity() == Diagnostic.Severity.ERROR
                    || said.code().equals("renamed")) {
                String message = isAdded(said.location()) ? said.message().replace("'}'", "the end") : said.message();
                List<Diagnostic.Related> related = said.related().stream()
                        .filter(other -> !isAdded(other.location()))
                        .map(other -> new Diagnostic.Related(other.message(), inPiece(other.location())))
                        .toList();
                diagnostics.add(
                        new Diagnostic(said.severity(), said.code(), message, inPiece(said.location()), related));
            }
        }
        return new Excerpt(
                port, cut(Excerpt.linesOf(port)), diagnostics, port.reflection().map(this::withoutAssumed));
    }

    private Reflection withoutAssumed(Reflection all) {
        List<Reflection.Resource> own = all.resources().stream()
                .filter(resource -> !assumed.contains(resource.name()))
                .toList();
        return new Reflection(all.stage(), all.groupSize(), own, all.renames());
    }

    private List<Excerpt.Line> cut(List<Excerpt.Line> port) {
        List<Excerpt.Line> lines = new ArrayList<>();
        boolean inside = false;
        String indentation = null;
        for (Excerpt.Line line : port) {
            Location place = line.source();
            String shown = line.text();
            if (place == null) {
                // Statements are pasted into a shader that has a version of its own.
                if (frame == Frame.NONE || !(shown.startsWith("#version") || shown.startsWith("precision"))) {
                    lines.add(line);
                }
            } else if (isAdded(place) && !(frame == Frame.MAIN && place.line() > opening)) {
                inside |= frame == Frame.FUNCTION && place.line() > opening;
            } else {
                if (inside
                        && indentation == null
                        && !"/#".contains(shown.stripLeading().substring(0, 1))) {
                    indentation = shown.substring(
                            0, shown.length() - shown.stripLeading().length());
                }
                if (inside) {
                    shown = indentation != null && shown.startsWith(indentation)
                            ? shown.substring(indentation.length())
                            : shown.stripLeading();
                }
                lines.add(new Excerpt.Line(shown, inPiece(place)));
            }
        }
        return Excerpt.select(lines, line -> true);
    }

    private boolean isOwn(Location place) {
        return place.file().equals(piece.name()) && place.line() >= 1;
    }

    private boolean isAdded(Location place) {
        return isOwn(place) && added.get(Math.min(place.line(), offsets.size()) - 1);
    }

    private Location inPiece(Location place) {
        if (!isOwn(place)) {
            return place;
        }
        Location line = file.locate(offsets.get(Math.min(place.line(), offsets.size()) - 1), 1);
        return isAdded(place)
                ? line
                : new Location(line.file(), line.line(), place.column(), place.length(), line.lineText());
    }
}
