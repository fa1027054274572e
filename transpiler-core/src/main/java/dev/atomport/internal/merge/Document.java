package dev.atomport.internal.merge;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A port as lines, with its headers by their sources' names. */
record Document(Language language, List<Line> lines, Map<String, Header> headers) {
    private static final String INCLUDE_EXTENSION = "#extension GL_GOOGLE_include_directive : require";

    /** The number of lines through the last {@code #version}, or the last of another directive if that comes later. */
    static int preambleLength(List<Line> lines, String directive) {
        int length = 0;
        for (int i = 0; i < lines.size(); i++) {
            length = lines.get(i).isDirective("version") || lines.get(i).isDirective(directive) ? i + 1 : length;
        }
        return length;
    }

    /** The same with each header at a path of its own below the port's directory. */
    Document confined() {
        Set<String> taken = new HashSet<>();
        Map<String, Header> placed = new LinkedHashMap<>();
        headers.forEach((name, header) ->
                placed.put(name, header.at(HeaderPaths.unique(HeaderPaths.confined(header.path()), taken))));
        return new Document(language, lines, placed);
    }

    /** The same with these headers, and those that include them, written out where they are included. */
    Document inlining(Set<String> names, boolean conditional) {
        Set<String> inlined = new HashSet<>(names);
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Header header : headers.values()) {
                grew |= header.lines().stream().anyMatch(line -> inlined.contains(line.header()))
                        && inlined.add(header.name());
            }
        }
        List<Line> result = new ArrayList<>();
        inline(lines, inlined, conditional ? null : new HashSet<>(), result);
        Map<String, Header> rest = new LinkedHashMap<>(headers);
        rest.keySet().removeAll(inlined);
        return new Document(language, result, rest);
    }

    /** Without a set of the headers that have been written, which directive takes effect is left to the guards. */
    private void inline(List<Line> from, Set<String> inlined, @Nullable Set<String> written, List<Line> into) {
        for (Line line : from) {
            Header header = inlined.contains(line.header()) ? headers.get(line.header()) : null;
            if (header == null) {
                into.add(line);
            } else if (written == null) {
                inline(header.guardedLines(), inlined, null, into);
            } else if (header.guard() == null || written.add(header.name())) {
                inline(header.lines(), inlined, written, into);
            }
        }
    }

    /** The shader's own file, for a port at this path; the headers' paths start from the same directory. */
    Printer.Printed print(String path, String lineEnd) {
        List<Line> all = new ArrayList<>(lines);
        if (language == Language.GLSL && !headers.isEmpty()) {
            all.add(preambleLength(all, "version"), Line.of(INCLUDE_EXTENSION, 0));
        }
        return print(all, path, lineEnd);
    }

    Printer.Printed print(Header header, String lineEnd) {
        return print(header.guardedLines(), header.path(), lineEnd);
    }

    private Printer.Printed print(List<Line> all, String path, String lineEnd) {
        StringBuilder text = new StringBuilder();
        List<@Nullable Span> sources = new ArrayList<>();
        boolean afterPreamble = false;
        for (Line line : all) {
            Header header = headers.get(line.header());
            String own =
                    header == null ? line.text() : "#include \"" + HeaderPaths.relative(path, header.path()) + "\"";
            int blanks = text.length() == 0 ? 0 : Math.max(line.blanks(), afterPreamble && header != null ? 1 : 0);
            text.append(lineEnd.repeat(blanks));
            sources.addAll(Collections.nCopies(blanks, null));
            for (String physical : own.split("\n", -1)) {
                text.append(physical).append(lineEnd);
                sources.add(line.source());
            }
            afterPreamble = line.isDirective("extension");
        }
        return new Printer.Printed(text.toString(), sources, List.of());
    }

    /** What a compiler would see in a configuration, or null if it would report an error. */
    @Nullable
    List<String> preprocess(String path, Configuration configuration, GlslTarget target) {
        Map<String, Source> files = new HashMap<>();
        headers.values()
                .forEach(header -> files.put(
                        header.path(),
                        Source.of(header.path(), print(header, "\n").text())));
        Options options = Options.builder()
                .target(target)
                .includes((spelled, includer) ->
                        Optional.ofNullable(files.get(HeaderPaths.resolve(includer.name(), spelled))))
                .build();
        Diagnostics diagnostics = new Diagnostics();
        TokenStream text = Preprocessor.run(
                Source.of(path, print(path, "\n").text()), language, configuration.appliedTo(options), diagnostics);
        List<String> seen = new ArrayList<>(new TreeSet<>(text.extensions()));
        seen.remove("GL_GOOGLE_include_directive");
        seen.add(String.valueOf(text.glslVersion()));
        text.tokens().forEach(token -> seen.add(token.text()));
        return diagnostics.hasErrors() ? null : seen;
    }
}
