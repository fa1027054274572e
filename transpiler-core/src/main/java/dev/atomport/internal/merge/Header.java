package dev.atomport.internal.merge;

import dev.atomport.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The port of one header.
 *
 * @param name that of its source
 * @param path of the port, relative to the shader's; it may begin with {@code ..}
 * @param guard the macro that guards it, if it is read only once
 * @param guardAt the offset of the guard in the source, before which the licence stands
 * @param included a directive that includes it
 */
record Header(
        String name,
        String path,
        @Nullable String guard,
        int guardAt,
        Span included,
        String lineEnd,
        List<Line> lines) {
    Header withLines(List<Line> others) {
        return new Header(name, path, guard, guardAt, included, lineEnd, others);
    }

    Header at(String other) {
        return new Header(name, other, guard, guardAt, included, lineEnd, lines);
    }

    List<Line> guardedLines() {
        if (guard == null) {
            return lines;
        }
        int opening = 0;
        while (opening < lines.size() && standsBeforeGuard(lines.get(opening))) {
            opening++;
        }
        List<Line> all = new ArrayList<>(lines.subList(0, opening));
        all.add(Line.of("#ifndef " + guard, 1));
        all.add(Line.of("#define " + guard, 0));
        for (int i = opening; i < lines.size(); i++) {
            all.add(i == opening ? lines.get(i).withBlanks(1) : lines.get(i));
        }
        all.add(Line.of("#endif", 1));
        return all;
    }

    private boolean standsBeforeGuard(Line line) {
        return line.isComment() && line.source() != null && line.source().offset() < guardAt;
    }
}
