package dev.atomport.internal.switches.headers;

import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.Line;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The port of one header.
 *
 * @param name that of its source
 * @param path of the port, relative to the shader's; it may begin with {@code ..}
 * @param guard null unless it is read only once
 * @param included a directive that includes it
 */
public record Header(String name, String path, @Nullable Once guard, Span included, String lineEnd, List<Line> lines) {
    /**
     * An include guard.
     *
     * @param offset its place in the source, before which the licence stands
     * @param closing its {@code #endif}, with any comment
     */
    record Once(String macro, int offset, String closing) {}

    public Header withLines(List<Line> others) {
        return new Header(name, path, guard, included, lineEnd, others);
    }

    public Header at(String other) {
        return new Header(name, other, guard, included, lineEnd, lines);
    }

    public List<Line> guardedLines() {
        if (guard == null) {
            return lines;
        }
        int opening = 0;
        while (opening < lines.size() && standsBefore(guard, lines.get(opening))) {
            opening++;
        }
        List<Line> all = new ArrayList<>(lines.subList(0, opening));
        all.add(Line.of("#ifndef " + guard.macro(), 1));
        all.add(Line.of("#define " + guard.macro(), 0));
        for (int i = opening; i < lines.size(); i++) {
            all.add(i == opening ? lines.get(i).withBlanks(1) : lines.get(i));
        }
        all.add(Line.of(guard.closing(), 1));
        return all;
    }

    private static boolean standsBefore(Once guard, Line line) {
        return line.isComment() && line.source() != null && line.source().offset() < guard.offset();
    }
}
