package dev.atomport.internal.switches.headers;

import dev.atomport.internal.switches.Line;
import java.util.List;

/** The indentation and braces of a file, for a helper that was printed before its file was known. */
record HostStyle(String indent, boolean braceOnOwnLine) {
    private static final String PLAIN_INDENT = "    ";

    /** By the file's first function or struct that has several lines. */
    static HostStyle of(List<Line> lines) {
        for (int i = 0; i + 1 < lines.size(); i++) {
            String text = lines.get(i).text();
            String next = lines.get(i + 1).text();
            String indent =
                    next.substring(0, next.length() - next.stripLeading().length());
            if (text.endsWith("{") && !Character.isWhitespace(text.charAt(0)) && !indent.isEmpty()) {
                return new HostStyle(indent, text.equals("{"));
            }
        }
        return new HostStyle(PLAIN_INDENT, false);
    }

    /** Lines in another style than the plain one are a copy of the source's, and stay as they are. */
    List<Line> applyTo(List<Line> lines) {
        HostStyle own = of(lines);
        return own.equals(this) || !own.equals(of(List.of()))
                ? lines
                : lines.stream()
                        .map(line -> line.withText(restyled(line.text())))
                        .toList();
    }

    private String restyled(String text) {
        String code = text;
        StringBuilder margin = new StringBuilder();
        for (; code.startsWith(PLAIN_INDENT); code = code.substring(PLAIN_INDENT.length())) {
            margin.append(indent);
        }
        if (braceOnOwnLine && code.endsWith(" {") && !code.endsWith("= {") && !code.contains("//")) {
            code = code.substring(0, code.length() - 2) + "\n" + margin + "{";
            code = code.startsWith("} ") ? "}\n" + margin + code.substring(2) : code;
        }
        return margin + code;
    }
}
