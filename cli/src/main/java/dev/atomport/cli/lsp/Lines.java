package dev.atomport.cli.lsp;

import dev.atomport.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Finds locations in a document. After {@code #line} a location has another number and name, but still its line's text. */
final class Lines {
    private static final Pattern RENUMBERS = Pattern.compile("#[ \\t]*+line[ \\t]");

    private final Runs runs;
    private final Path realPath;
    private final List<String> lines;
    private final Map<String, Boolean> isOwn = new HashMap<>();
    /** The numbers of the lines by their texts; empty unless the document renumbers them. */
    private final Map<String, List<Integer>> byText = new HashMap<>();

    Lines(Runs runs, Document document) {
        this.runs = runs;
        realPath = document.realPath;
        lines = document.text.lines().toList();
        if (RENUMBERS.matcher(document.text).find()) {
            for (int i = 0; i < lines.size(); i++) {
                byText.computeIfAbsent(lines.get(i), unused -> new ArrayList<>())
                        .add(i);
            }
        }
    }

    /** Nothing for a place in another file. */
    Optional<Range> find(Location place) {
        boolean own =
                isOwn.computeIfAbsent(place.file(), name -> runs.realPath(name).equals(realPath));
        int stated = place.line() - 1;
        List<Integer> alike = byText.get(place.lineText());
        if (alike != null && place.line() > 0 && !place.lineText().isBlank() && (own || alike.size() == 1)) {
            int line = Collections.min(alike, Comparator.comparingInt(each -> Math.abs(each - stated)));
            return Optional.of(range(line, place));
        }
        return own ? Optional.of(range(Math.min(stated, lines.size()), place)) : Optional.empty();
    }

    static Range range(Location place) {
        return range(place.line() - 1, place);
    }

    private static Range range(int line, Location place) {
        int start = Math.max(0, place.column() - 1);
        return new Range(
                new Position(Math.max(0, line), start), new Position(Math.max(0, line), start + place.length()));
    }

    /** The whole lines that a selection touches. One that ends at the start of a line does not touch that. */
    static Range whole(Range selection) {
        Position end = selection.getEnd();
        int first = selection.getStart().getLine();
        int after = end.getCharacter() == 0 && end.getLine() > first ? end.getLine() : end.getLine() + 1;
        return new Range(new Position(first, 0), new Position(after, 0));
    }
}
