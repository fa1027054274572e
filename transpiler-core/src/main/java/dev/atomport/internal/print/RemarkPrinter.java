package dev.atomport.internal.print;

import dev.atomport.internal.tree.Decl;

/** Prints text for the reader as comments. */
final class RemarkPrinter {
    private static final int WIDTH = 100;

    private RemarkPrinter() {}

    static void print(Decl.Remark remark, TextBuffer buffer) {
        remark.text().replace('\\', '/').lines().forEach(line -> print(line, buffer));
    }

    /** A long line is broken after commas. */
    private static void print(String line, TextBuffer buffer) {
        int end = line.length() > WIDTH ? line.lastIndexOf("),", WIDTH) + 2 : 0;
        end = end == 1 ? line.lastIndexOf(',', WIDTH) + 1 : end;
        buffer.append(("// " + (end > 1 ? line.substring(0, end) : line)).stripTrailing());
        buffer.closeLine();
        if (end > 1 && end < line.length()) {
            print("  " + line.substring(end).strip(), buffer);
        }
    }
}
