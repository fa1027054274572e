package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a verdict rests on.
 *
 * @param lines of both shaders, those that hold code
 * @param values of the source's results, how many the port was held to in runs
 */
public record Evidence(List<Line> lines, long values) {
    public static final Evidence NONE = new Evidence(List.of(), 0);

    private static final int MOST_RANGES = 12;

    /** A line, and whether a run reached it. */
    public record Line(Location location, boolean inPort, boolean reached) {}

    static Evidence of(LineCoverage source, LineCoverage port, long values) {
        return new Evidence(
                Stream.concat(source.lines(false).stream(), port.lines(true).stream())
                        .toList(),
                values);
    }

    /** With that of another configuration. A line is reached if it is in either. */
    Evidence and(Evidence other) {
        Map<List<Object>, Line> all = new LinkedHashMap<>();
        Stream.concat(lines.stream(), other.lines.stream())
                .forEach(line -> all.merge(
                        List.of(
                                line.inPort(),
                                line.location().file(),
                                line.location().line()),
                        line,
                        (a, b) -> a.reached() ? a : b));
        return new Evidence(List.copyOf(all.values()), values + other.values);
    }

    /** Such as "52 of 60 lines reached (86%)", of the source. */
    String share() {
        long all = lines.stream().filter(line -> !line.inPort()).count();
        long reached =
                lines.stream().filter(line -> !line.inPort() && line.reached()).count();
        return reached + " of " + Findings.count(all, "line") + " reached (" + 100 * reached / Math.max(1, all) + "%)";
    }

    /** A note for each file of the source with lines that no run reached; if there is none, for those of the port. */
    List<Diagnostic> unreached() {
        boolean inPort = lines.stream().allMatch(line -> line.inPort() || line.reached());
        Map<String, List<Line>> byFile = lines.stream()
                .filter(line -> line.inPort() == inPort)
                .collect(
                        Collectors.groupingBy(line -> line.location().file(), LinkedHashMap::new, Collectors.toList()));
        List<Diagnostic> notes = new ArrayList<>();
        byFile.values()
                .forEach(file -> file.stream()
                        .filter(line -> !line.reached())
                        .findFirst()
                        .ifPresent(first ->
                                notes.add(CompareProblem.LINES_NOT_REACHED.at(first.location(), ranges(file)))));
        return notes;
    }

    private static String ranges(List<Line> file) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < file.size(); i++) {
            if (file.get(i).reached()) {
                first = i + 1;
            } else if (i + 1 == file.size() || file.get(i + 1).reached()) {
                ranges.add((first < i ? file.get(first).location().line() + "-" : "")
                        + file.get(i).location().line());
            }
        }
        String listed = String.join(", ", ranges.subList(0, Math.min(MOST_RANGES, ranges.size())));
        return (listed.matches("\\d+") ? "line " : "lines ")
                + listed
                + (ranges.size() > MOST_RANGES ? " and more" : "");
    }
}
