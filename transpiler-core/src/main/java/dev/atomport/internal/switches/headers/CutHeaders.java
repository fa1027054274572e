package dev.atomport.internal.switches.headers;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.print.files.Boundary;
import dev.atomport.internal.print.files.Division;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.switches.Directives;
import dev.atomport.internal.switches.Line;
import dev.atomport.internal.switches.MergeProblem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts the port of one configuration at the boundaries that the printer marked, into its own lines and its headers'. */
public final class CutHeaders {
    /**
     * A port in pieces.
     *
     * @param macros for each {@code #include} among its own lines, by its key: the definitions that it brings
     * @param contexts for each header: the macros of the command line and the shader itself, where it is first read
     * @param sets for each header: the macros that give it descriptor sets, whichever file defines them
     * @param entered the file that each reading is of, as this port entered it; none once the readings are the project's
     */
    public record Pieces(
            List<Line> own,
            Map<String, List<Line>> macros,
            Map<String, Map<String, String>> contexts,
            Map<String, Map<String, String>> sets,
            List<Reading> readings,
            List<@Nullable SourceFile> entered,
            List<Diagnostic> diagnostics) {
        public Pieces with(List<Line> ownLines, List<Reading> others) {
            return new Pieces(ownLines, macros, contexts, sets, others, List.of(), diagnostics);
        }
    }

    /** A file whose lines are being collected, with the macros that stood for numbers where it began. */
    private record Open(
            String name,
            @Nullable SourceFile file,
            List<Line> lines,
            Set<String> includes,
            Map<String, String> numbers) {
        Open(String name, @Nullable SourceFile file, Map<String, String> numbers) {
            this(name, file, new ArrayList<>(), new HashSet<>(), numbers);
        }
    }

    private static final int SPACES_MODEL = 51;

    /** The definition of a number that a descriptor set could have. */
    private static final Pattern SET_NUMBER = Pattern.compile("\\s*#define (\\w+)\\s+(\\d\\d?)(?:\\s+/[/*].*)?");

    private final Map<String, String> numbers = new HashMap<>();
    private final boolean hasSpaces;
    private final Division division;
    private final PortableConditions conditions;
    private final Readings pool;
    private final Map<SourceFile, List<Conditional>> conditionals = new HashMap<>();
    private final Map<SourceFile, List<Division.LeftOut>> leftOut = new HashMap<>();
    private final Map<SourceFile, Integer> readOnce = new HashMap<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final Pieces pieces = new Pieces(
            new ArrayList<>(),
            new HashMap<>(),
            new HashMap<>(),
            new HashMap<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    private final Map<String, List<Reading>> earlier = new HashMap<>();
    private List<Line> macros = new ArrayList<>();
    private final Map<String, String> defined;
    private Map<String, String> context = Map.of();

    private CutHeaders(Division division, Directives text, Language target, Options options, Readings pool) {
        this.division = division;
        this.pool = pool;
        hasSpaces = target == Language.HLSL && options.shaderModel() >= SPACES_MODEL;
        defined = new HashMap<>(options.defines());
        conditions = new PortableConditions(division, target, options);
        text.conditionals()
                .forEach(each -> listOf(conditionals, each.span().file()).add(each));
        division.leftOut().forEach(each -> listOf(leftOut, each.text().file()).add(each));
        for (Trivia trivia : text.others()) {
            if (trivia instanceof Trivia.Directive pragma && pragma.words().equals(List.of("once"))) {
                readOnce.put(pragma.span().file(), pragma.span().offset());
            }
        }
        open.push(new Open("", text.file(), pieces.own(), new HashSet<>(), Map.of()));
    }

    /** {@code numbers} has the first physical line of each of the port's lines. */
    public static Pieces run(
            Printer.Printed port,
            List<Line> lines,
            List<Integer> numbers,
            Directives text,
            Language target,
            Options options,
            Readings pool) {
        CutHeaders cutter = new CutHeaders(port.division(), text, target, options, pool);
        int next = 0;
        for (Boundary.Placed each : cutter.nested()) {
            for (; next < lines.size() && numbers.get(next) < each.line(); next++) {
                cutter.add(lines.get(next));
            }
            cutter.cross(each.boundary());
        }
        lines.subList(next, lines.size()).forEach(cutter::add);
        return cutter.pieces;
    }

    /**
     * The boundaries, less those of a header whose ends a lowering has put out of order, as it can within a function. Such
     * a header's lines stay where they are.
     */
    private List<Boundary.Placed> nested() {
        Set<Boundary.Placed> paired = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Boundary.Placed> begun = new ArrayDeque<>();
        for (Boundary.Placed each : division.boundaries()) {
            if (each.boundary() instanceof Boundary.Include include
                    && include.directive().entered()) {
                begun.push(each);
            } else if (!(each.boundary() instanceof Boundary.IncludeEnd end)) {
                paired.add(each);
            } else if (!begun.isEmpty()
                    && ((Boundary.Include) begun.element().boundary())
                            .directive()
                            .header()
                            .equals(end.header())) {
                paired.add(begun.pop());
                paired.add(each);
            }
        }
        for (Boundary.Placed each : begun) {
            inlined(((Boundary.Include) each.boundary()).directive().header(), "its code has been rearranged");
        }
        return division.boundaries().stream().filter(paired::contains).toList();
    }

    private void add(Line line) {
        open.element().lines().add(line);
        if (!line.isDirective("define") && !line.isDirective("undef")) {
            return;
        } else if (hasSpaces) {
            Matcher small = SET_NUMBER.matcher(line.text());
            if (small.matches()) {
                numbers.put(small.group(1), small.group(2));
            } else if (line.text().contains("#undef")) {
                numbers.remove(line.macro());
            }
        }
        if (open.size() > 1) {
            macros.add(line);
        } else if (line.isDirective("undef")) {
            defined.remove(line.macro());
        } else {
            List<String> words = Lexer.spellings(line.text());
            defined.put(words.get(2), String.join(" ", words.subList(3, words.size())));
        }
    }

    private void cross(Boundary boundary) {
        if (boundary instanceof Boundary.Include include) {
            Trivia.Include directive = include.directive();
            String name = directive.header().source().name();
            String text = "#include \"" + directive.path().replace('"', '_') + "\"" + include.comment();
            include(new Line(text, directive.span(), blanksAbove(directive.span()), name));
            if (directive.entered()) {
                open.push(new Open(name, directive.header(), hasSpaces ? Map.copyOf(numbers) : Map.of()));
            }
        } else if (boundary instanceof Boundary.Shared shared) {
            String name = Reading.SHARED + shared.name();
            Line line = new Line("#include \"\"", shared.user(), 1, name);
            if (open.element().includes().add(line.key())) {
                include(line);
            }
            if (shared.entered()) {
                open.push(new Open(name, null, Map.of()));
            }
        } else {
            close(open.pop());
        }
    }

    /** How many empty lines the source has before a directive, up to two. */
    private static int blanksAbove(Span directive) {
        String text = directive.file().text();
        int start = directive.file().lineStart(directive.offset());
        int breaks = 0;
        while (start > 0 && Character.isWhitespace(text.charAt(start - 1))) {
            breaks += text.charAt(--start) == '\n' ? 1 : 0;
        }
        return Math.min(2, Math.max(0, breaks - 1));
    }

    private void include(Line line) {
        open.element().lines().add(line);
        if (open.size() == 1) {
            macros = new ArrayList<>();
            pieces.macros().put(line.key(), macros);
            context = context.equals(defined) ? context : Map.copyOf(defined);
        }
    }

    private void close(Open done) {
        Reading reading = readingOf(done);
        List<Reading> others = listOf(earlier, done.name());
        SourceFile file = done.file();
        if (file != null
                && others.stream()
                        .anyMatch(other -> other.taken().equals(reading.taken())
                                && !other.code(reading).equals(reading.code(other)))) {
            // No condition could tell the two readings apart.
            List<Line> including = open.element().lines();
            including.remove(including.size() - 1);
            including.addAll(done.lines());
            inlined(file, "it is included again to another effect");
        } else {
            others.add(reading);
            pieces.readings().add(reading);
            pieces.entered().add(file);
            pieces.contexts().putIfAbsent(reading.name(), file == null ? context : withTested(file, done.lines()));
        }
    }

    /** The context, with what a header's conditions have found of the macros that it does not define itself. */
    private Map<String, String> withTested(SourceFile header, List<Line> lines) {
        Map<String, String> found = new HashMap<>();
        for (Conditional conditional : conditionals.getOrDefault(header, List.of())) {
            conditional.undefined().forEach(name -> found.put(name, Includer.UNDEFINED));
            for (Macro macro : conditional.consulted()) {
                if (macro.home() != Macro.Home.PREDEFINED && !isWithin(macro.name(), header)) {
                    found.put(macro.identifier(), "");
                }
            }
        }
        for (int i = 0; i < lines.size() && !found.isEmpty(); i++) {
            found.remove(lines.get(i).macro());
        }
        if (found.isEmpty()) {
            return context;
        }
        Map<String, String> all = new HashMap<>(context);
        found.forEach((name, state) -> all.put(Includer.TESTED + name, state));
        return pool.once(Map.copyOf(all));
    }

    private static boolean isWithin(Span place, SourceFile header) {
        Span at = place;
        while (at != null && !at.file().equals(header)) {
            at = at.file().includedFrom();
        }
        return at != null;
    }

    private void inlined(SourceFile header, String reason) {
        Span directive = header.includedFrom();
        Origin at = Origin.at(directive == null ? header.start() : directive);
        pieces.diagnostics()
                .add(MergeProblem.HEADER_INLINED.at(
                        at, "the port of '" + header.source().name() + "'", reason));
    }

    private Reading readingOf(Open done) {
        SourceFile file = done.file();
        SourceFile held = file == null ? null : pool.file(file);
        List<Line> lines = new ArrayList<>(done.lines().size());
        Set<Integer> settled = new HashSet<>();
        Span previous = null;
        for (Line line : done.lines()) {
            Span source = line.source();
            boolean defines = source != null
                    && isDefinition(line)
                    && division.provisional().contains(source);
            if (!defines && source != null && source.file().equals(file) && isDefinition(line)) {
                settled.add(source.offset());
            }
            if (line.isComment() && source != null && source.equals(previous)) {
                // The comment that stands for a definition is one line, as the definition would be.
                Line above = lines.remove(lines.size() - 1);
                line = above.withText(above.text() + "\n" + line.text());
            } else {
                previous = defines && line.isComment() ? source : null;
                // A place in another file would differ with the includer.
                boolean own = source != null && source.file().equals(file);
                line = new Line(line.text(), own ? in(held, source) : null, line.blanks(), line.header());
            }
            lines.add(line);
        }
        Map<String, String> sets = new HashMap<>();
        if (!done.numbers().isEmpty()) {
            lines.replaceAll(line -> RegisterSpaces.following(line, done.numbers(), sets));
        }
        if (!sets.isEmpty()) {
            pieces.sets().putIfAbsent(done.name(), sets);
        }
        List<Integer> taken = new ArrayList<>();
        List<Integer> unportable = new ArrayList<>();
        for (Conditional conditional : conditionals.getOrDefault(file, List.of())) {
            if (conditional.taken()) {
                taken.add(conditional.span().offset());
            }
            if (!conditions.isPortable(conditional)) {
                unportable.add(conditional.span().offset());
            }
        }
        List<Division.LeftOut> missing = new ArrayList<>();
        for (Division.LeftOut each : leftOut.getOrDefault(file, List.of())) {
            missing.add(new Division.LeftOut(each.name(), in(held, each.text()), each.code(), each.copied()));
        }
        return new Reading(
                done.name(),
                held,
                lines,
                taken,
                unportable,
                Set.copyOf(settled),
                missing,
                readOnce.getOrDefault(file, -1));
    }

    private static Span in(@Nullable SourceFile file, @Nullable Span place) {
        return new Span(
                Objects.requireNonNull(file), Objects.requireNonNull(place).offset(), place.length());
    }

    /** Whether it is a definition, or the comment that stands for one. */
    public static boolean isDefinition(Line line) {
        return line.isDirective("define") || line.begins("// #define");
    }

    private static <K, V> List<V> listOf(Map<K, List<V>> lists, K key) {
        return lists.computeIfAbsent(key, unused -> new ArrayList<>());
    }
}
