package dev.atomport.internal.switches.headers;

import dev.atomport.internal.print.files.Boundary;
import dev.atomport.internal.print.files.Division;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.Line;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The port of a header in one context. Directives are known by their offsets.
 *
 * @param file null for the file of a shared declaration, which has no source
 * @param taken the conditional directives whose branches were read
 * @param unportable those that would not mean the same in the port
 * @param settled the definitions that are not provisional, as those are which another reading's may replace
 * @param once where it has {@code #pragma once}, or -1
 */
public record Reading(
        String name,
        @Nullable SourceFile file,
        List<Line> lines,
        List<Integer> taken,
        List<Integer> unportable,
        Set<Integer> settled,
        List<Division.LeftOut> leftOut,
        int once) {

    /** Begins the name of a shared declaration's file. No source has such a name. */
    public static final String SHARED = "\0";

    /** Whether it names the file that has the offsets of a struct. */
    static boolean isLayout(String name) {
        return name.startsWith(SHARED) && name.endsWith(Boundary.Shared.LAYOUT);
    }

    Reading withLines(List<Line> others) {
        return new Reading(name, file, others, taken, unportable, settled, leftOut, once);
    }

    Reading withSettled(Set<Integer> others) {
        return new Reading(name, file, lines, taken, unportable, others, leftOut, once);
    }

    /** Its lines, less the comments and what is provisional in it or in another. */
    List<String> code(Reading other) {
        return lines.stream()
                .filter(line -> !line.isComment() && !isProvisional(line) && !other.isProvisional(line))
                .map(Line::text)
                .toList();
    }

    public boolean isProvisional(Line line) {
        Span source = line.source();
        return source != null && CutHeaders.isDefinition(line) && !settled.contains(source.offset());
    }
}
