package dev.atomport.internal.preprocess;

import dev.atomport.IncludeResolver;
import dev.atomport.Language;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A shader with its headers in the place of its {@code #include}s, so that another compiler reads the same ones as the
 * translator, wherever it runs. Conditions and macros are left to that compiler, so a header that is missing becomes an
 * {@code #error}.
 */
public final class SplicedText {
    private static final Set<String> INCLUDE_EXTENSIONS =
            Set.of("GL_GOOGLE_include_directive", "GL_ARB_shading_language_include");

    private final HeaderFinder finder;
    private final Language language;
    private final Continuations rule;
    private final StringBuilder text = new StringBuilder();

    /** Where each line comes from. */
    private final List<Span> lines = new ArrayList<>();

    private final Map<String, Integer> guards = new HashMap<>();

    /** A directive's {@code #}, and its tokens after that, of which there is at least one. */
    private record Directive(Span hash, List<Piece> words) {
        boolean is(String name) {
            return words.get(0).is(name);
        }

        String operand() {
            return words.size() > 1 ? words.get(1).text() : "";
        }

        boolean isOnce() {
            return is("pragma") && operand().equals("once");
        }

        /** Whether it would renumber the lines, is Godot's, or has no meaning once there is a single file. */
        boolean isDropped() {
            return is("line") || is("[") || isOnce() || (is("extension") && INCLUDE_EXTENSIONS.contains(operand()));
        }
    }

    /** Throws if a header exists and cannot be read, with a message that names it. */
    public SplicedText(Source shader, Language language, IncludeResolver includes) throws IOException {
        this.finder = HeaderFinder.of(includes);
        this.language = language;
        this.rule = Continuations.of(language).forVersionIn(Lexer.split(shader.text()));
        SourceFile file = new SourceFile(shader, null);
        splice(file, directivesOf(file));
    }

    public String text() {
        return text.toString();
    }

    /** A place in the line of a file that a line of the text, counted from 1, comes from; the nearest if there is none. */
    public Span originOf(int line) {
        return lines.get(Math.max(0, Math.min(line, lines.size()) - 1));
    }

    private List<Directive> directivesOf(SourceFile file) {
        List<Directive> directives = new ArrayList<>();
        Cursor cursor = new Cursor(
                file, new LexemeIndex(Lexer.split(new JoinedLines(file.text(), rule), Limits.LEXEMES)), false);
        while (!cursor.atEnd()) {
            boolean begins = cursor.atDirective();
            Lexeme hash = cursor.take();
            List<Piece> words = begins ? cursor.takeLine(List.of()) : List.of();
            if (!words.isEmpty()) {
                directives.add(new Directive(cursor.span(hash), words));
            }
        }
        return directives;
    }

    private void splice(SourceFile file, List<Directive> directives) throws IOException {
        int copied = file.start().offset();
        for (Directive directive : directives) {
            List<Piece> words = directive.words();
            Includes.HeaderName name =
                    directive.is("include") ? Includes.HeaderName.of(words.subList(1, words.size())) : null;
            if (name != null || directive.isDropped()) {
                copy(file, copied, directive.hash().offset());
                copied = words.get(words.size() - 1).span().end();
            }
            if (name != null) {
                include(name, directive.hash());
            }
        }
        copy(file, copied, file.text().length());
    }

    private void include(Includes.HeaderName name, Span site) throws IOException {
        HeaderFinder.Request request = name.requestAt(site, language);
        Source header;
        try {
            header = finder.find(request).header();
        } catch (IOException e) {
            throw new IOException("cannot read the header '" + name.path() + "': " + e.getMessage(), e);
        }
        if (header == null) {
            add("#error cannot find the header " + name.path().replaceAll("[^\\w./-]", "_"), site);
        } else if (text.length() > Limits.FILE_CHARACTERS || request.includers().size() > Limits.INCLUDE_DEPTH) {
            add("#error the headers are too many or too deeply nested", site);
        } else if (request.includers().stream().map(Source::name).anyMatch(header.name()::equals)) {
            add("", site); // only its guard or an error can follow from reading it within itself
        } else {
            SourceFile file = new SourceFile(header, site);
            List<Directive> directives = directivesOf(file);
            if (directives.stream().anyMatch(Directive::isOnce)) {
                guards.putIfAbsent(header.name(), guards.size());
                String guard = "ATOMPORT_ONCE_" + guards.get(header.name());
                add("#ifndef " + guard, site);
                add("#define " + guard, site);
                splice(file, directives);
                add("#endif", site);
            } else {
                splice(file, directives);
            }
        }
    }

    /** Copies part of a file as whole lines. The blanks before a directive make no line. */
    private void copy(SourceFile file, int start, int end) {
        String written = file.text();
        int lineStart = start;
        for (int at = start; at < end; at++) {
            if (written.charAt(at) == '\n' || written.charAt(at) == '\r') {
                add(written.substring(lineStart, at), new Span(file, lineStart, 0));
                at += written.startsWith("\r\n", at) ? 1 : 0;
                lineStart = at + 1;
            }
        }
        String rest = written.substring(lineStart, end);
        if (end == written.length() || !rest.isBlank()) {
            add(rest, new Span(file, lineStart, 0));
        }
    }

    private void add(String line, Span origin) {
        text.append(line.replace("\uFEFF", "").replace("\0", "")).append('\n');
        lines.add(origin);
    }
}
