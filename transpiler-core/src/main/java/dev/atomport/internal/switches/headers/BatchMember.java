package dev.atomport.internal.switches.headers;

import dev.atomport.Diagnostic;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.Document;
import dev.atomport.internal.switches.DroppedSwitches;
import dev.atomport.internal.switches.Line;
import dev.atomport.internal.switches.MergeProblem;
import dev.atomport.internal.switches.MergedPort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One shader of a batch, while what it cannot share is moved out of its headers. */
final class BatchMember {
    final String path;
    final MergedPort port;
    final List<Diagnostic> diagnostics = new ArrayList<>();
    private Document document;
    final PortMacros macros = new PortMacros();

    private final Set<String> words = new HashSet<>();
    private final Set<String> addedMacros = new HashSet<>();
    private final Map<String, NameUse> headerUses = new HashMap<>();
    /** The directives that read a header, unlike those that its guard makes void. */
    private final Set<Span> effective = new HashSet<>();

    private final Set<String> reported = new HashSet<>();

    BatchMember(String path, MergedPort port) {
        this.path = path;
        this.port = port;
        document = Objects.requireNonNull(port.document());
        survey(document.lines(), new HashSet<>());
    }

    private void survey(List<Line> lines, Set<String> entered) {
        for (Line line : lines) {
            Header header = line.header() == null ? null : document.headers().get(line.header());
            if (header != null && (entered.add(header.name()) || header.guard() == null)) {
                effective.add(line.source());
                survey(header.lines(), entered);
            }
            words.addAll(Lexer.spellings(line.text()));
            if (line.isDirective("define")) {
                macros.add(line);
            }
        }
    }

    Document document() {
        return document;
    }

    Header header(String name) {
        return Objects.requireNonNull(document.headers().get(name));
    }

    /** Whether a word is anywhere in the port or its headers. */
    boolean has(String word) {
        return words.contains(word);
    }

    /** Notes a macro that sharing has added to the port. */
    void addMacro(String name) {
        addedMacros.add(name);
    }

    /** Whether another shader's definition of a macro could change this one. */
    boolean minds(String macro) {
        return words.contains(macro) || addedMacros.contains(macro);
    }

    List<HeaderPart> split(List<Line> lines) {

        return HeaderPart.split(lines, macros);
    }

    /** What a part declares and mentions, through its macros and the headers that it reads. */
    NameUse namesIn(HeaderPart part) {
        NameUse use = new NameUse();
        List<String> code = new ArrayList<>();
        for (Line line : part.lines()) {
            List<String> own = Lexer.spellings(line.text());
            if (line.header() != null) {
                include(line, line.header(), use);
            } else if (!own.isEmpty() && own.get(0).equals("#")) {
                directive(own, use);
            } else {
                code.addAll(own);
            }
        }
        use.add(NameUse.of(macros.expand(code)));
        if (part.macro().isEmpty()) {
            code.stream().filter(macros::isMacro).forEach(use.mentioned::add);
            use.mentioned.addAll(macros.reachedFrom(use.mentioned));
        }
        return use;
    }

    private void include(Line line, String name, NameUse use) {
        use.mentioned.add("#include " + name);
        if (effective.contains(line.source())) {
            use.declare("#include " + name);
            NameUse whole = headerUses.get(name);
            if (whole == null) {
                whole = new NameUse();
                headerUses.put(name, whole);
                for (HeaderPart part : split(header(name).lines())) {
                    whole.add(namesIn(part));
                }
            }
            use.add(whole);
        }
    }

    private static void directive(List<String> words, NameUse use) {
        for (int i = 2; i < words.size(); i++) {
            if (words.get(i - 2).equals("#") && List.of("define", "undef").contains(words.get(i - 1))) {
                use.declare(words.get(i));
            } else if (!words.get(1).equals("define")
                    && DroppedSwitches.isName(words.get(i))
                    && !words.get(i - 1).equals("#")) {
                use.mentioned.add(words.get(i));
            }
        }
    }

    /** Gives a header other lines, and puts what it has lost round each directive that reads it. */
    void move(String name, List<Line> kept, List<HeaderPart> before, List<HeaderPart> after) {
        Header moved = header(name);
        Map<String, Header> headers = new LinkedHashMap<>(document.headers());
        headers.put(name, moved.withLines(kept));
        List<Line> main = document.lines();
        if (!before.isEmpty() || !after.isEmpty()) {
            headers.replaceAll((key, header) ->
                    header.withLines(surround(header.lines(), name, linesOf(before, null), linesOf(after, null))));
            main = surround(main, name, linesOf(before, moved), linesOf(after, moved));
            report(moved, Stream.concat(before.stream(), after.stream()).toList());
        }
        document = new Document(document.language(), main, headers);
    }

    private static List<Line> linesOf(List<HeaderPart> parts, @Nullable Header announced) {
        List<Line> lines = new ArrayList<>();
        parts.forEach(part -> lines.addAll(part.lines()));
        if (!lines.isEmpty()) {
            lines.set(0, lines.get(0).withBlanks(announced == null ? 1 : 0));
        }
        if (!lines.isEmpty() && announced != null) {
            String file = announced.path().substring(announced.path().lastIndexOf('/') + 1);
            lines.add(0, Line.of("// This shader's own part of " + file + ":", 1));
        }
        return lines;
    }

    private List<Line> surround(List<Line> lines, String name, List<Line> before, List<Line> after) {
        List<Line> result = new ArrayList<>();
        boolean setOff = false;
        for (Line line : lines) {
            boolean reads = name.equals(line.header()) && effective.contains(line.source());
            result.addAll(reads ? before : List.of());
            result.add(setOff || (reads && !before.isEmpty()) ? line.withBlanks(1) : line);
            result.addAll(reads ? after : List.of());
            setOff = reads && !after.isEmpty();
        }
        return result;
    }

    /** What has come up from a header within this one was reported there. */
    private void report(Header header, List<HeaderPart> parts) {
        List<String> names = new ArrayList<>();
        for (HeaderPart part : parts) {
            if (!part.isComment() && reported.add(part.digest().key())) {
                names.add(namesIn(part).declared.stream()
                        .filter(name -> !name.equals("in"))
                        .findFirst()
                        .orElse("#if"));
            }
        }
        if (!names.isEmpty()) {
            String what = "part of '" + header.name() + "' ("
                    + MergeProblem.listed(names.stream().distinct().toList()) + ")";
            diagnostics.add(MergeProblem.HEADER_INLINED.at(
                    Origin.at(header.included()), what, "it differs between shaders, or depends on what does"));
        }
    }

    /** Writes headers out where they are included, with those that include them. */
    void inline(Document from, Set<String> names, String reason) {
        document = from.inlining(names, port.facts().configurations().size() > 1);
        for (Header header : from.headers().values()) {
            if (!document.headers().containsKey(header.name())) {
                String why = names.contains(header.name()) ? reason : "it includes a header that is";
                diagnostics.add(MergeProblem.HEADER_INLINED.at(
                        Origin.at(header.included()), "the port of '" + header.name() + "'", why));
            }
        }
    }
}
