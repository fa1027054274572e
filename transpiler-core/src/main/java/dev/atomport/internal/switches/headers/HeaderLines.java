package dev.atomport.internal.switches.headers;

import dev.atomport.internal.source.Span;
import dev.atomport.internal.stage.entry.FileNames;
import dev.atomport.internal.switches.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The directives that tie the files of a port together. */
final class HeaderLines {
    private HeaderLines() {}

    /**
     * A header's lines with a guard in place of {@code #pragma once}, which glslang lacks. The file of a shared declaration
     * gets one too. {@code taken} collects the names of guards.
     */
    static List<Line> guarded(List<Line> lines, Reading sample, String path, Set<String> taken) {
        if (sample.file() != null && sample.once() < 0) {
            return lines;
        }
        String name = sample.file() == null ? path : sample.name().replace('\\', '/');
        String words = sample.file() == null
                ? "ATOMPORT_" + name.substring(name.lastIndexOf('/') + 1, name.lastIndexOf('.'))
                : FileNames.guardOf(name);
        StringBuilder guard = new StringBuilder(words.replaceAll("[^A-Za-z0-9]+", "_"));
        while (!taken.add(guard.toString())) {
            guard.append('2');
        }
        int licence = 0;
        while (licence < lines.size() && standsBefore(lines.get(licence), sample.once())) {
            licence++;
        }
        List<Line> all = new ArrayList<>(lines.subList(0, licence));
        all.add(Line.of("#ifndef " + guard, 1));
        all.add(Line.of("#define " + guard, 0));
        int blanks = sample.file() == null ? 0 : 1;
        for (int i = licence; i < lines.size(); i++) {
            all.add(i == licence ? lines.get(i).withBlanks(blanks) : lines.get(i));
        }
        all.add(Line.of("#endif", blanks));
        return all;
    }

    private static boolean standsBefore(Line line, int offset) {
        Span source = line.source();
        return line.isComment() && source != null && source.offset() < offset;
    }

    /**
     * The lines of the file at a path, with the paths of the ports in their {@code #include}s. A shared declaration is not
     * included again where it surely has been.
     */
    static List<Line> including(List<Line> lines, String path, Map<String, String> paths) {
        List<Line> result = new ArrayList<>();
        Deque<Set<String>> included = new ArrayDeque<>(List.of(new HashSet<>()));
        Line above = null;
        for (Line line : lines) {
            String name = line.header();
            String target = name == null ? null : paths.get(name);
            if (name == null || target == null) {
                follow(line, included);
            } else if (isShared(line) && included.stream().anyMatch(names -> names.contains(name))) {
                continue;
            } else {
                included.element().add(name);
                line = line.including(HeaderPaths.relative(path, target));
            }
            if (above != null
                    && isShared(line)
                    && (above.header() != null || above.isDirective("if") || above.isDirective("el"))) {
                line = line.withBlanks(0);
            }
            result.add(line);
            above = line;
        }
        return result;
    }

    /** Some lines less their {@code #include}s of these files, and less the branches that had nothing else. */
    static List<Line> without(List<Line> lines, Set<String> names) {
        if (names.isEmpty()) {
            return lines;
        }
        List<Line> result = new ArrayList<>();
        boolean thinned = false;
        for (Line line : lines) {
            if (line.header() != null && names.contains(line.header())) {
                thinned = true;
                continue;
            }
            while (thinned && line.isDirective("endif") && isLast(result, "el")) {
                result.remove(result.size() - 1);
            }
            thinned &= line.isDirective("endif") && isLast(result, "if");
            if (thinned) {
                result.remove(result.size() - 1);
            } else {
                result.add(line);
            }
        }
        return result;
    }

    private static boolean isLast(List<Line> lines, String directive) {
        Line last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
        return last != null && last.isDirective(directive) && !last.text().contains("\n#");
    }

    private static boolean isShared(Line line) {
        return line.header() != null && line.header().startsWith(Reading.SHARED);
    }

    /** Keeps a set for each open branch. */
    private static void follow(Line line, Deque<Set<String>> branches) {
        for (String text : line.text().indexOf('#') < 0
                ? List.<String>of()
                : line.text().lines().toList()) {
            Line physical = Line.of(text, 0);
            if (branches.size() > 1 && (physical.isDirective("el") || physical.isDirective("endif"))) {
                branches.pop();
            }
            if (physical.isDirective("if") || physical.isDirective("el")) {
                branches.push(new HashSet<>());
            }
        }
    }

    /** The last place before a shader's first {@code #include} that is in no branch, and parts no comment or macro from its subject. */
    static int placeForFlags(List<Line> lines, List<Line> flags) {
        boolean testsMacros = flags.stream().anyMatch(flag -> flag.isDirective("if"));
        Deque<Set<String>> branches = new ArrayDeque<>(List.of(new HashSet<>()));
        int place = 0;
        for (int i = 0; i < lines.size() && lines.get(i).header() == null; i++) {
            follow(lines.get(i), branches);
            boolean describes =
                    (lines.get(i).isComment() || (!testsMacros && lines.get(i).isDirective("define")))
                            && i + 1 < lines.size()
                            && lines.get(i + 1).blanks() == 0;
            place = branches.size() == 1 && !describes ? i + 1 : place;
        }
        return place;
    }
}
