package dev.atomport.internal.print;

import dev.atomport.Location;
import dev.atomport.Source;
import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds the {@code #line} directives that make a compiler's messages about a port point into its source. */
public final class LineDirectives {
    private static final String EXTENSION = "#extension GL_GOOGLE_cpp_style_line_directive : require";

    private LineDirectives() {}

    /**
     * The port with a directive wherever its lines stop following the source's.
     *
     * @param namesFiles whether the target's directives can name a file; OpenGL's cannot
     */
    public static Printer.Printed add(Printer.Printed port, boolean namesFiles) {
        String lineEnd = port.text().contains("\r\n") ? "\r\n" : "\n";
        List<String> lines = port.text().lines().toList();
        StringBuilder text = new StringBuilder();
        List<@Nullable Span> sources = new ArrayList<>();
        BitSet allowed = linesThatMayFollowADirective(lines);
        String file = "";
        int expected = -1;
        for (int i = 0; i < lines.size(); i++) {
            Span source = i < port.sources().size() ? port.sources().get(i) : null;
            Location place = source == null || !allowed.get(i) ? null : source.location();
            if (place != null && (place.line() != expected || !place.file().equals(file))) {
                String name = namesFiles && !place.file().equals(file) ? " \"" + quotable(place.file()) + "\"" : "";
                text.append("#line ").append(place.line()).append(name).append(lineEnd);
                sources.add(null);
                expected = place.line();
                file = place.file();
            }
            text.append(lines.get(i)).append(lineEnd);
            sources.add(source);
            expected++;
            // A directive in a branch that is skipped has no effect, so what follows a branch needs its own.
            file = endsBranch(lines.get(i)) ? "" : file;
            if (namesFiles && lines.get(i).startsWith("#version") && !allowed.get(i)) {
                text.append(EXTENSION).append(lineEnd);
                sources.add(null);
            }
        }
        return new Printer.Printed(text.toString(), sources, port.renames());
    }

    private static boolean endsBranch(String line) {
        String bare = line.stripLeading();
        String directive = bare.startsWith("#") ? bare.substring(1).stripLeading() : "";
        return directive.startsWith("el") || directive.startsWith("endif");
    }

    /** Not those up to {@code #version}, nor those within a comment or a continued directive. */
    private static BitSet linesThatMayFollowADirective(List<String> lines) {
        String text = String.join("\n", lines);
        SourceFile file = new SourceFile(Source.of("", text), null);
        BitSet allowed = new BitSet();
        for (Lexeme lexeme : Lexer.split(text)) {
            int line = file.lineIndex(lexeme.offset());
            if (text.startsWith("#version", lexeme.offset())) {
                allowed.clear();
            } else if (lexeme.lineBreaks() > 0 || lexeme.offset() == 0) {
                allowed.set(line);
            }
        }
        return allowed;
    }

    private static String quotable(String name) {
        StringBuilder safe = new StringBuilder();
        name.codePoints().forEach(c -> safe.appendCodePoint(c == '\\' ? '/' : c == '"' || c < ' ' ? '_' : c));
        return safe.toString();
    }
}
