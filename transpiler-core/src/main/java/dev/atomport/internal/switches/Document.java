package dev.atomport.internal.switches;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.switches.headers.HeaderPaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One file of a port, as lines. */
public record Document(Language language, List<Line> lines) {
    private static final String INCLUDE_EXTENSION = "#extension GL_GOOGLE_include_directive : require";

    /** The number of lines through the last {@code #version}, or the last of another directive if that comes later. */
    public static int preambleLength(List<Line> lines, String directive) {
        int length = 0;
        for (int i = 0; i < lines.size(); i++) {
            length = lines.get(i).isDirective("version") || lines.get(i).isDirective(directive) ? i + 1 : length;
        }
        return length;
    }

    /** Adds lines of one place in the source to a port's, before the first that comes later; with no place, at the top. */
    static void insert(List<Line> lines, List<Line> added) {
        if (added.isEmpty()) {
            return;
        }
        Line first = added.get(0);
        int at = Math.max(preambleLength(lines, "extension"), first.source() == null ? licenceLength(lines) : 0);
        while (first.source() != null && at < lines.size() && !first.precedes(lines.get(at))) {
            at++;
        }
        // A comment directly above stays so.
        boolean described =
                at > 0 && lines.get(at - 1).isComment() && lines.get(at - 1).isDirectlyAbove(first);
        lines.addAll(at, added);
        lines.set(at, described ? first.withBlanks(0) : first);
    }

    /** How many comments open a port and are set off, in the source, from what follows. */
    private static int licenceLength(List<Line> lines) {
        int last = 0;
        while (last + 1 < lines.size()
                && lines.get(last).isComment()
                && lines.get(last).isDirectlyAbove(lines.get(last + 1))) {
            last++;
        }
        return !lines.isEmpty() && lines.get(last).isComment() ? last + 1 : 0;
    }

    /** As the shader's own file. */
    Printer.Printed print(String lineEnd) {
        List<Line> all = new ArrayList<>(lines);
        if (language == Language.GLSL && lines.stream().anyMatch(line -> line.header() != null)) {
            all.add(preambleLength(all, "version"), Line.of(INCLUDE_EXTENSION, 0));
        }
        return print(all, lineEnd);
    }

    public Printer.Printed printHeader(String lineEnd) {
        return print(lines, lineEnd);
    }

    private static Printer.Printed print(List<Line> all, String lineEnd) {
        StringBuilder text = new StringBuilder();
        List<@Nullable Span> sources = new ArrayList<>();
        boolean afterPreamble = false;
        for (Line line : all) {
            boolean setOff = afterPreamble && line.header() != null;
            int blanks = text.length() == 0 ? 0 : Math.max(line.blanks(), setOff ? 1 : 0);
            for (int i = 0; i < blanks; i++) {
                text.append(lineEnd);
                sources.add(null);
            }
            text.append(line.text().replace("\n", lineEnd)).append(lineEnd);
            int feed = -1;
            do {
                sources.add(line.source());
                feed = line.text().indexOf('\n', feed + 1);
            } while (feed >= 0);
            afterPreamble = line.isDirective("extension");
        }
        return new Printer.Printed(text.toString(), sources, List.of());
    }

    /**
     * Gives the tokens that a compiler would see in a configuration, or null if it would report an error.
     *
     * @param headers by their paths, which start from the same directory as this file's
     */
    public Function<Configuration, @Nullable List<String>> reader(
            String path, GlslTarget target, Map<String, Source> headers) {
        return reader(path, target, headers, false);
    }

    /** The same, which with {@code usedOnly} may leave out declarations of headers that nothing names. */
    public Function<Configuration, @Nullable List<String>> reader(
            String path, GlslTarget target, Map<String, Source> headers, boolean usedOnly) {
        Options options = Options.builder()
                .target(target)
                .includes((spelled, includer) ->
                        Optional.ofNullable(headers.get(HeaderPaths.resolve(includer.name(), spelled))))
                .build();
        Source main = Source.of(path, print("\n").text());
        return configuration -> {
            Diagnostics diagnostics = new Diagnostics();
            Options own = configuration.appliedTo(options);
            TokenStream text = usedOnly
                    ? Preprocessor.runOnUsed(main, language, own, diagnostics)
                    : Preprocessor.run(main, language, own, diagnostics);
            return diagnostics.hasErrors() ? null : spellingsOf(text, configuration);
        };
    }

    /** What a compiler sees of a preprocessed port, or null if it would report an error. */
    static @Nullable List<String> spellingsOf(TokenStream text, Configuration configuration) {
        Set<String> preamble = new TreeSet<>(text.extensions());
        preamble.remove("GL_GOOGLE_include_directive");
        List<String> seen = new ArrayList<>(text.tokens().size() + 1);
        seen.add(text.glslVersion() + " " + preamble);
        seen.add(";");
        for (int i = 0; i < text.tokens().size() - 1; i++) {
            seen.add(text.tokens().get(i).text());
        }
        return redefinesMacro(text, configuration) ? null : seen;
    }

    /** The preprocessor lets a later definition win, where glslang reports an error. */
    private static boolean redefinesMacro(TokenStream text, Configuration configuration) {
        Map<String, List<String>> bodies = new HashMap<>();
        configuration.defines().forEach((name, value) -> bodies.put(name, Lexer.spellings(value)));
        for (Trivia directive : Directives.of(text).others()) {
            if (directive instanceof Trivia.Undefine undefine) {
                bodies.remove(undefine.macro().identifier());
            } else if (directive instanceof Trivia.Define define) {
                List<String> earlier =
                        bodies.put(define.macro().identifier(), define.macro().body());
                if (earlier != null && !earlier.equals(define.macro().body())) {
                    return true;
                }
            }
        }
        return false;
    }
}
