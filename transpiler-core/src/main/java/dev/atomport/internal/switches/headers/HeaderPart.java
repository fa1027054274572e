package dev.atomport.internal.switches.headers;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.switches.Alignment;
import dev.atomport.internal.switches.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** The least of a header that can be moved: a declaration, a directive, a whole {@code #if} group, or a comment. */
record HeaderPart(List<Line> lines) {
    /** Cuts the lines of a file of the port that has these macros. */
    static List<HeaderPart> split(List<Line> lines, PortMacros macros) {
        List<HeaderPart> parts = new ArrayList<>();
        Deque<Integer> groups = new ArrayDeque<>();
        int start = 0;
        int depth = 0;
        boolean complete = true;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            List<String> words = Lexer.spellings(line.text());
            if (line.isDirective("if") && !closesItself(words)) {
                groups.push(depth);
            } else if (line.isDirective("el") && !groups.isEmpty()) {
                depth = groups.element();
            } else if (line.isDirective("endif")) {
                groups.poll();
            } else if (!words.isEmpty() && !words.get(0).equals("#")) {
                depth += words.stream().mapToInt(NameUse::nesting).sum();
                complete = depth == 0 && (endsDeclaration(words) || endsDeclaration(macros.expand(words)));
            }
            if ((complete && groups.isEmpty()) || i + 1 == lines.size()) {
                parts.add(new HeaderPart(lines.subList(start, i + 1)));
                start = i + 1;
            }
        }
        return parts;
    }

    private static boolean endsDeclaration(List<String> words) {
        return !words.isEmpty() && List.of(";", "}").contains(words.get(words.size() - 1));
    }

    /** A switch's opening is one line that holds whole groups. */
    private static boolean closesItself(List<String> words) {
        return Collections.indexOfSubList(words, List.of("#", "endif")) >= 0;
    }

    Line first() {
        return lines.get(0);
    }

    boolean isComment() {
        return lines.size() == 1 && first().isComment();
    }

    /** The macro that it does nothing but define or undefine, or the empty string. */
    String macro() {
        return lines.size() == 1 ? first().macro() : "";
    }

    /** One line that stands for it in an {@link Alignment}. */
    Line digest() {
        return lines.size() == 1
                ? first()
                : first().withText(
                                String.join("\n", lines.stream().map(Line::key).toList()));
    }
}
