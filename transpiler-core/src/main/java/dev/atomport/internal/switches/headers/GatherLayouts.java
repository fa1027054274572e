package dev.atomport.internal.switches.headers;

import dev.atomport.internal.switches.Line;
import dev.atomport.internal.switches.UntakenBranches;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Puts the offsets of all structs in one file, in place of a file for each. Every includer then has them all, so a struct
 * keeps its own file if its offsets differ between shaders, or if something else has the name of one.
 */
final class GatherLayouts {
    static final String NAME = Reading.SHARED + "layouts";
    static final Reading SAMPLE = new Reading(NAME, null, List.of(), List.of(), List.of(), Set.of(), List.of(), -1);

    private static final Pattern CONSTANT = Pattern.compile("\\s*(?:#\\s*define|(?:static )?const \\w+) (\\w+)");

    private final Set<String> gathered = new TreeSet<>();

    /** Gathers nothing. */
    GatherLayouts() {}

    /** Adds the one file to the headers of these shaders, and has the others include it. */
    GatherLayouts(Map<String, Header> headers, List<KeptHeaders.Member> members) {
        headers.forEach((name, header) -> {
            if (Reading.isLayout(name) && !header.disputed()) {
                gathered.add(name);
            }
        });
        Set<String> seen = new HashSet<>();
        Set<String> repeated = new HashSet<>();
        if (gathered.size() > 1) {
            Stream.concat(
                            headers.values().stream().map(Header::lines),
                            members.stream().map(KeptHeaders.Member::lines))
                    .flatMap(GatherLayouts::constantsIn)
                    .filter(name -> !seen.add(name))
                    .forEach(repeated::add);
        }
        gathered.removeIf(name ->
                constantsIn(Objects.requireNonNull(headers.get(name)).lines()).anyMatch(repeated::contains));
        if (gathered.size() < 2) {
            gathered.clear();
            return;
        }
        List<Line> all = new ArrayList<>();
        for (String name : gathered) {
            List<Line> lines = Objects.requireNonNull(headers.remove(name)).lines();
            for (int i = 0; i < lines.size(); i++) {
                all.add(i == 0 ? lines.get(i).withBlanks(1) : lines.get(i));
            }
        }
        headers.replaceAll((name, header) -> header.withLines(redirected(header.lines())));
        headers.put(NAME, new Header(all, List.of(), "\n", false, List.of(), List.of()));
    }

    private static Stream<String> constantsIn(List<Line> lines) {
        return lines.stream()
                .map(line -> CONSTANT.matcher(line.text()))
                .filter(Matcher::lookingAt)
                .map(match -> match.group(1));
    }

    /**
     * Some lines with an {@code #include} of the one file for those of the files that it has gathered. It takes the place of
     * the first, or stands before the outermost condition round that.
     */
    List<Line> redirected(List<Line> lines) {
        if (gathered.isEmpty()) {
            return lines;
        }
        if (lines.stream().anyMatch(line -> line.text().contains(UntakenBranches.HOST))) {
            // Outside its branch, C++ would read it too.
            return lines.stream()
                    .map(line -> isGathered(line) ? new Line(line.text(), line.source(), line.blanks(), NAME) : line)
                    .toList();
        }
        List<Line> result = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        // The groups that have lost a line, and may have nothing left.
        BitSet thinned = new BitSet();
        int place = -1;
        for (Line line : lines) {
            if (isGathered(line)) {
                int depth = isGuarded(lines) ? 1 : 0;
                place = place >= 0
                        ? place
                        : open.size() > depth ? List.copyOf(open).get(open.size() - 1 - depth) : result.size();
                open.forEach(thinned::set);
                continue;
            }
            boolean whole = line.text().contains("\n#endif");
            if (line.isDirective("if") && !whole) {
                thinned.clear(result.size());
                open.push(result.size());
            } else if (line.isDirective("endif") && !open.isEmpty()) {
                int start = open.pop();
                while (thinned.get(start) && result.get(result.size() - 1).isDirective("el")) {
                    result.remove(result.size() - 1);
                }
                if (thinned.get(start) && result.size() == start + 1) {
                    result.remove(start);
                    continue;
                }
            }
            result.add(line);
        }
        if (place >= 0) {
            result.add(Math.min(place, result.size()), new Line("#include \"\"", null, 1, NAME));
        }
        return result;
    }

    private boolean isGathered(Line line) {
        return line.header() != null && gathered.contains(line.header());
    }

    private static boolean isGuarded(List<Line> lines) {
        List<Line> code =
                lines.stream().filter(line -> !line.isComment()).limit(2).toList();
        return code.size() == 2 && code.get(0).isDirective("if") && code.get(1).isDirective("define");
    }
}
