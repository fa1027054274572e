package dev.atomport.internal.switches.headers;

import dev.atomport.Diagnostic;
import dev.atomport.internal.switches.Line;
import java.util.List;

/**
 * The port of one header, for all that include it.
 *
 * @param includes those of the lines that include another
 * @param disputed whether its readings differ in more than its own conditions account for
 * @param gaps what of it was not ported because no shader of the run needs it, for a message
 */
record Header(
        List<Line> lines,
        List<Line> includes,
        String lineEnd,
        boolean disputed,
        List<Diagnostic> diagnostics,
        List<String> gaps) {
    Header withLines(List<Line> others) {
        return new Header(others, includesAmong(others), lineEnd, disputed, diagnostics, gaps);
    }

    static List<Line> includesAmong(List<Line> lines) {
        return lines.stream().filter(line -> line.header() != null).toList();
    }
}
