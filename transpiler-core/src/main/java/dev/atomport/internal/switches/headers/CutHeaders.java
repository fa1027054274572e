package dev.atomport.internal.switches.headers;

import dev.atomport.Language;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.switches.Directives;
import dev.atomport.internal.switches.Document;
import dev.atomport.internal.switches.Guard;
import dev.atomport.internal.switches.Line;
import dev.atomport.internal.switches.MergeProblem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Cuts a port into the files that its lines came from. Each header is a stretch of the port, so including it gives the
 * port back; a line that a lowering moved out of that stretch stays where it is needed.
 */
public final class CutHeaders {
    /** A file whose lines are being collected. */
    private record Open(SourceFile file, String path, List<Line> lines, Deque<Trivia.Include> includes) {}

    private final Language target;
    private final Diagnostics diagnostics;
    private final Map<SourceFile, Deque<Trivia.Include>> includes = new HashMap<>();
    private final Map<SourceFile, Conditional> firstConditionals = new HashMap<>();
    private final Map<SourceFile, Span> readOnce = new HashMap<>();
    private final Map<String, Header> headers = new LinkedHashMap<>();
    private final Deque<Open> open = new ArrayDeque<>();

    private CutHeaders(Directives text, Language target, Diagnostics diagnostics) {
        this.target = target;
        this.diagnostics = diagnostics;
        for (Trivia trivia : text.others()) {
            if (trivia instanceof Trivia.Include include) {
                includesOf(include.span().file()).add(include);
            } else if (trivia instanceof Trivia.Directive pragma
                    && pragma.words().equals(List.of("once"))) {
                readOnce.put(pragma.span().file(), pragma.span());
            }
        }
        text.conditionals()
                .forEach(conditional ->
                        firstConditionals.putIfAbsent(conditional.span().file(), conditional));
    }

    public static Document run(List<Line> lines, Directives text, Language target, Diagnostics diagnostics) {
        CutHeaders cutter = new CutHeaders(text, target, diagnostics);
        Open main = new Open(text.file(), "", new ArrayList<>(), cutter.includesOf(text.file()));
        cutter.open.push(main);
        int preamble = Document.preambleLength(lines, "extension");
        main.lines().addAll(lines.subList(0, preamble));
        for (Line line : lines.subList(preamble, lines.size())) {
            cutter.add(line);
        }
        while (cutter.open.size() > 1) {
            cutter.close();
        }
        cutter.passIncludes(Integer.MAX_VALUE);
        return new Document(target, main.lines(), cutter.headers);
    }

    private void add(Line line) {
        Span source = line.source();
        if (source != null) {
            reach(source.file(), source.offset());
        }
        open.element().lines().add(line);
    }

    /** Moves on to a place in a file, unless that file has been left behind. */
    private boolean reach(SourceFile file, int offset) {
        boolean isOpen = open.stream().anyMatch(each -> each.file().equals(file));
        Span directive = file.includedFrom();
        if (!isOpen) {
            boolean ahead = directive != null
                    && includesOf(directive.file()).stream()
                            .anyMatch(include -> include.header().equals(file));
            if (directive == null || !ahead || !reach(directive.file(), -1)) {
                return false;
            }
            while (!open.element().includes().element().header().equals(file)) {
                passInclude();
            }
            enter(open.element().includes().remove());
        }
        while (!open.element().file().equals(file)) {
            close();
        }
        passIncludes(offset);
        return true;
    }

    /** Writes the directives before an offset, whose headers gave the port no line. */
    private void passIncludes(int offset) {
        Deque<Trivia.Include> pending = open.element().includes();
        while (!pending.isEmpty() && pending.element().span().offset() < offset) {
            passInclude();
        }
    }

    private void passInclude() {
        enter(open.element().includes().remove());
        close();
    }

    private void enter(Trivia.Include include) {
        String name = include.header().source().name();
        Open includer = open.element();
        Line directive = new Line("", include.span(), Math.max(0, include.lineBreaks() - 1), name);
        Line above = includer.lines().isEmpty()
                ? null
                : includer.lines().get(includer.lines().size() - 1);
        // What stood between them, such as a #version, may be gone.
        boolean setOff = above != null && above.isComment() && !above.isDirectlyAbove(directive);
        includer.lines().add(setOff ? directive.withBlanks(1) : directive);
        Deque<Trivia.Include> own = include.entered() ? includesOf(include.header()) : new ArrayDeque<>();
        open.push(new Open(
                include.header(), HeaderPaths.ofPort(includer.path(), include.path(), target), new ArrayList<>(), own));
    }

    private void close() {
        passIncludes(Integer.MAX_VALUE);
        Open done = open.pop();
        List<Line> including = open.element().lines();
        Span directive =
                Objects.requireNonNull(including.get(including.size() - 1).source());
        String name = done.file().source().name();
        Header known = headers.get(name);
        boolean cyclic =
                open.stream().anyMatch(each -> each.file().source().name().equals(name));
        if (known == null && !cyclic) {
            headers.put(name, header(done, directive));
        } else if (cyclic || (known != null && !repeats(known, done.lines()))) {
            including.remove(including.size() - 1);
            including.addAll(done.lines());
            if (!done.lines().isEmpty()) {
                diagnostics.report(
                        MergeProblem.HEADER_INLINED,
                        Origin.at(directive),
                        "the port of '" + name + "'",
                        "it is included again to another effect");
            }
        }
    }

    /** Whether including a header again gives these lines. */
    private static boolean repeats(Header header, List<Line> lines) {
        return header.guard() != null
                ? lines.stream().allMatch(Line::isComment)
                : header.lines().stream()
                        .map(Line::key)
                        .toList()
                        .equals(lines.stream().map(Line::key).toList());
    }

    private Header header(Open done, Span directive) {
        String name = done.file().source().name();
        Conditional first = firstConditionals.get(done.file());
        Guard guard = first == null ? null : Guard.of(first);
        Span once = readOnce.get(done.file());
        String lineEnd = done.file().text().contains("\r\n") ? "\r\n" : "\n";
        List<Line> lines = new ArrayList<>(done.lines());
        if (guard != null && !guard.isDefault() && guard.value().isEmpty()) {
            lines.removeIf(line -> line.macro().equals(guard.name()));
        }
        // A guard whose value is used stays an ordinary definition.
        if (first != null
                && guard != null
                && !guard.isDefault()
                && lines.stream().noneMatch(line -> line.macro().equals(guard.name()))) {
            Header.Once own = new Header.Once(
                    guard.name(), first.span().offset(), lastEndif(done.file().text()));
            return new Header(name, done.path(), own, directive, lineEnd, lines);
        }
        // glslang has no #pragma once.
        Header.Once made = once == null ? null : new Header.Once(guardFor(name), once.offset(), "#endif");
        return new Header(name, done.path(), made, directive, lineEnd, lines);
    }

    /** The last line of a file if that is an {@code #endif} with a comment, and otherwise a bare one. */
    private static String lastEndif(String text) {
        String whole = text.stripTrailing();
        String line = whole.substring(Math.max(whole.lastIndexOf('\n'), whole.lastIndexOf('\r')) + 1)
                .strip();
        return Lexer.spellings(line).equals(List.of("#", "endif")) && !line.endsWith("\\") ? line : "#endif";
    }

    private String guardFor(String name) {
        String path = name.replace('\\', '/');
        StringBuilder guard = new StringBuilder("INCLUDED_");
        for (char c : path.substring(path.lastIndexOf('/') + 1)
                .toUpperCase(Locale.ROOT)
                .toCharArray()) {
            boolean plain = c < 128 && Character.isLetterOrDigit(c);
            guard.append(plain ? String.valueOf(c) : guard.charAt(guard.length() - 1) == '_' ? "" : "_");
        }
        while (headers.values().stream()
                .anyMatch(other -> other.guard() != null
                        && guard.toString().equals(other.guard().macro()))) {
            guard.append('2');
        }
        return guard.toString();
    }

    private Deque<Trivia.Include> includesOf(SourceFile file) {
        return includes.computeIfAbsent(file, unused -> new ArrayDeque<>());
    }
}
