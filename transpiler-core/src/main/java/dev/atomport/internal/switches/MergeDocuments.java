package dev.atomport.internal.switches;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Merges a shader's own file in several configurations, and adds what the switches need. */
final class MergeDocuments {
    /** The first GLSL in which a backslash continues a line. */
    private static final int CONTINUING_VERSION = 420;

    private final Input input;
    private final boolean followsSource;
    private final SourceBranches source;
    private final ConditionMacros macros;
    private final Conditions conditions;
    private final BitSet ported = new BitSet();
    /** Where in the source each switch is opened; one that is absent is opened at the top. */
    private final Map<Switch, Span> places = new LinkedHashMap<>();

    /**
     * What is merged.
     *
     * @param variants the port of each configuration that has one, by its number
     * @param keepsBranches whether the branches that none takes stay in the port
     */
    record Input(
            List<Switch> switches,
            NamedNumbers numbers,
            List<Configuration> configurations,
            Map<Integer, Variant> variants,
            Language target,
            Options options,
            boolean keepsBranches) {}

    /** With {@code followsSource}, conditions and defaults are kept as and where the source has them, if they can be. */
    MergeDocuments(Input input, boolean followsSource) {
        this.input = input;
        this.followsSource = followsSource;
        input.variants().keySet().forEach(ported::set);
        source = new SourceBranches(input.variants(), input.target().other());
        macros = new ConditionMacros(input.switches(), input.variants().values(), input.target(), input.options());
        conditions = new Conditions(
                input.switches(), input.configurations(), input.options().target() == GlslTarget.ES);
    }

    /** A merge shows which macros its conditions need and which switches it tests early, so it is made until it settles. */
    Document run() {
        for (Switch each : followsSource ? input.switches() : List.<Switch>of()) {
            if (!each.listed) {
                place(each);
            }
        }
        while (true) {
            int needed = macros.neededCount();
            Document merged = merge();
            if (!places.keySet().removeIf(each -> isTestedEarly(each, merged)) && needed == macros.neededCount()) {
                return merged;
            }
        }
    }

    /** A switch is opened after its default and the names of its values, if every configuration passes there. */
    private void place(Switch each) {
        Span last = each.fallbackAt;
        for (Macro number : namedValues(each)) {
            macros.need(number.identifier());
            boolean later = number.home() == Macro.Home.SOURCE && (last == null || last.precedes(number.name()));
            last = later ? number.name() : last;
        }
        boolean hidesMacro = each.kind() == Switch.Kind.NAMES
                && each.settings().stream().anyMatch(value -> input.numbers().isMacro(value.text()));
        if (last == null || hidesMacro || isInKeptHeader(last)) {
            return;
        }
        List<SourceOutline.IfBranch> around = source.around(last);
        if (last.equals(each.fallbackAt)) {
            around.remove(around.size() - 1);
        }
        if (around.stream().allMatch(branch -> Branches.isWithin(ported, source.taking(branch)))) {
            places.put(each, last);
        }
    }

    private List<Macro> namedValues(Switch each) {
        List<SwitchValue> values = each.kind() == Switch.Kind.NUMBERS ? each.settings() : List.of();
        return values.stream()
                .flatMap(value -> input.numbers().definitionsOf(value).stream())
                .distinct()
                .toList();
    }

    private boolean isTestedEarly(Switch each, Document merged) {
        for (Line line : merged.lines()) {
            if (Objects.equals(line.source(), places.get(each)) && line.macro().isEmpty()) {
                return false;
            } else if ((line.isDirective("if") || line.isDirective("elif"))
                    && Lexer.spellings(line.text()).stream()
                            .anyMatch(word -> word.equals(each.name) || word.startsWith(each.name + "_IS_"))) {
                return true;
            }
        }
        return false;
    }

    private Document merge() {
        Map<Integer, Document> documents = new TreeMap<>();
        input.variants()
                .forEach((number, variant) -> documents.put(number, new Document(input.target(), linesOf(variant))));
        SourceFile file =
                input.variants().values().iterator().next().directives().file();
        IdentityHashMap<Line, Integer> directives = new IdentityHashMap<>();
        Branches.Wording wording = new Branches.Wording(
                conditions::inPlaceOf,
                source,
                each -> followsSource && macros.adopt(each),
                (line, group, directive) -> {
                    if (source.outlineOf(file).has(group)) {
                        directives.put(line, directive.start());
                    }
                });
        Map<Integer, List<Line>> bodies = new TreeMap<>();
        int opening = openingLength(documents.values());
        documents.forEach((number, document) -> {
            List<Line> lines = document.lines();
            bodies.put(
                    number, lines.subList(Math.max(opening, Document.preambleLength(lines, "version")), lines.size()));
        });

        List<Line> first = documents.values().iterator().next().lines();
        List<Line> lines =
                new ArrayList<>(first.subList(0, Math.max(opening, Document.preambleLength(first, "version"))));
        List<Line> body = Branches.merge(bodies, wording);
        if (input.keepsBranches()) {
            new RestoreConditions(
                            body,
                            directives,
                            file,
                            input.options().entry().orElse("main"),
                            source,
                            group -> followsSource && macros.adoptAll(group))
                    .run(this::givesDefault);
        }
        List<Line> top = top(new Document(input.target(), body));
        if (!top.isEmpty() && !body.isEmpty()) {
            body.set(0, body.get(0).withBlanks(1));
        }
        lines.addAll(top);
        lines.addAll(body);
        SwitchOpening.pasteOnce(lines);
        return new Document(input.target(), lines);
    }

    /** Whether a group is the default of a switch, which the switch's opening has. */
    private boolean givesDefault(SourceOutline.Group group) {
        return input.switches().stream()
                .anyMatch(
                        each -> each.fallbackAt != null && group.branches.get(0).equals(source.at(each.fallbackAt)));
    }

    /** A configuration's port, ready to be merged. */
    private List<Line> linesOf(Variant variant) {
        List<Line> restored = new ArrayList<>(variant.pieces().own());
        macros.restore(variant, restored);
        List<Line> lines = ListedPermutations.redefining(restored, variant.configuration(), input.switches());
        for (Switch each : input.switches()) {
            Span place = places.get(each);
            List<Line> added =
                    new ArrayList<>(place == null ? List.of() : SwitchOpening.of(each, source, place, isEs()));
            added.addAll(takeDefinition(each, variant, lines, place));
            Document.insert(lines, added);
            if (place == null) {
                lines.removeAll(commentOnDefault(each, variant));
            }
            for (Macro number : place == null ? namedValues(each) : List.<Macro>of()) {
                // It is now at the top.
                lines.removeIf(line -> line.isAbout(number.identifier()));
            }
        }
        return lines;
    }

    private boolean isEs() {
        return input.target() == Language.GLSL && input.options().target() == GlslTarget.ES;
    }

    private boolean isInKeptHeader(Span place) {
        return input.options().keepIncludes() && place.file().isHeader();
    }

    /** The comments directly above a switch's default, which go to the top with it. */
    private List<Line> commentOnDefault(Switch each, Variant variant) {
        List<Line> comment = new ArrayList<>();
        if (each.fallbackAt == null || isInKeptHeader(each.fallbackAt)) {
            return comment;
        }
        Line below = new Line("", each.fallbackAt, 0, null);
        int preamble = Document.preambleLength(variant.lines(), "version");
        for (int i = variant.lines().size() - 1; i >= preamble; i--) {
            Line line = variant.lines().get(i);
            if (line.isComment() && line.isDirectlyAbove(below)) {
                comment.add(0, line);
                below = line;
            }
        }
        return comment;
    }

    /**
     * A port defines the -D macros that it uses, but a kept one is its user's to define. Returns the lines that respell
     * a value such as {@code float3}, which the port's language has another word for.
     */
    private static List<Line> takeDefinition(Switch each, Variant variant, List<Line> lines, @Nullable Span place) {
        String given = variant.configuration().defines().get(each.name);
        Line own = given == null
                ? null
                : lines.stream()
                        .filter(line -> line.isAbout(each.name))
                        .findFirst()
                        .orElse(null);
        if (given == null || own == null || !own.isDirective("define")) {
            return List.of();
        }
        lines.remove(own);
        List<String> words = Lexer.spellings(own.text());
        if (each.kind() == Switch.Kind.NUMBERS || words.subList(3, words.size()).equals(Lexer.spellings(given))) {
            return List.of();
        }
        return List.of(new Line("#undef " + each.name + "\n" + own.text(), place, 1, null));
    }

    /** Opens the switches that have no place of their own, and refuses the configurations that were not ported. */
    private List<Line> top(Document body) {
        List<Line> lines = new ArrayList<>();
        Set<Macro> defined = new HashSet<>();
        for (Switch each : input.switches()) {
            if (!places.containsKey(each)) {
                int start = lines.size();
                for (Macro number : namedValues(each)) {
                    if (defined.add(number)) {
                        String text = "#define " + number.identifier() + " " + Line.plain(number.bodyText());
                        lines.add(Line.of(text, lines.size() == start ? 1 : 0));
                    }
                }
                List<Line> opening = new ArrayList<>(commentOnDefault(
                        each, input.variants().values().iterator().next()));
                opening.addAll(SwitchOpening.of(each, source, null, isEs()));
                for (int i = 0; i < opening.size(); i++) {
                    lines.add(opening.get(i)
                            .withBlanks(i > 0 && opening.get(i - 1).isComment() ? 0 : 1));
                }
            }
        }
        BitSet all = new BitSet();
        all.set(0, input.configurations().size());
        BitSet unported = (BitSet) all.clone();
        unported.andNot(ported);
        String refused = unported.isEmpty() ? "" : conditions.of(unported, all);
        if (input.switches().stream().anyMatch(each -> each.listed)) {
            boolean strict = input.options().target() == GlslTarget.ES;
            boolean continues = input.target() == Language.HLSL
                    || input.variants().values().iterator().next().glslVersion() >= CONTINUING_VERSION;
            lines.addAll(PermutationGuard.of(input.switches(), input.configurations(), strict, continues));
            lines.addAll(flagsFor(body, refused));
        }
        if (!refused.isEmpty()) {
            lines.add(Line.of(SwitchOpening.error(refused, "this configuration was not ported"), 1));
        }
        return lines;
    }

    /** The flags that a port and one more condition test, of the switches that the source changes. */
    private List<Line> flagsFor(Document body, String condition) {
        List<Switch> changed =
                input.switches().stream().filter(each -> each.changedBySource).toList();
        Set<String> tested = new HashSet<>(Lexer.spellings(condition));
        for (Line line : changed.isEmpty() ? List.<Line>of() : body.lines()) {
            if (line.text().contains("_IS_")) {
                tested.addAll(Lexer.spellings(line.text()));
            }
        }
        return changed.stream()
                .flatMap(each -> SwitchOpening.flags(each, tested).stream())
                .toList();
    }

    /** How many comments open every version of an HLSL port, up to an empty line: its licence, as a rule. */
    private static int openingLength(Collection<Document> documents) {
        List<Line> first = documents.iterator().next().lines();
        int length = 0;
        while (length < first.size()
                && first.get(length).isComment()
                && (length == 0 || first.get(length).blanks() == 0)) {
            length++;
        }
        int end = length;
        List<String> keys = first.subList(0, end).stream().map(Line::key).toList();
        boolean common = documents.stream()
                .allMatch(other -> other.lines().stream()
                        .limit(end)
                        .map(Line::key)
                        .toList()
                        .equals(keys));
        return common && end < first.size() && first.get(end).blanks() > 0 ? end : 0;
    }
}
