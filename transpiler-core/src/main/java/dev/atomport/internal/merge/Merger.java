package dev.atomport.internal.merge;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Reflection;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.TokenStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Ports each configuration of a shader, merges the ports under conditions, and checks that each can be had back. */
public final class Merger {
    /**
     * The port of one configuration.
     *
     * @param printed null if there is none
     * @param text the source, if it could be preprocessed
     */
    public record Draft(
            Translation port,
            Printer.@Nullable Printed printed,
            @Nullable TokenStream text) {}

    private final Source source;
    private final Language target;
    private final Options options;
    private final Function<Options, Draft> porter;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Set<String> includedFiles = new LinkedHashSet<>();
    private final List<Draft> drafts = new ArrayList<>();
    private List<Switch> switches = List.of();
    private List<Configuration> configurations = List.of();

    private Merger(Source source, Language language, Options options, Function<Options, Draft> porter) {
        this.source = source;
        this.target = language.other();
        this.options = options;
        this.porter = porter;
    }

    public static boolean isAsked(Options options) {
        return options.keepIncludes()
                || options.keepAllSwitches()
                || !options.keptSwitches().isEmpty();
    }

    /** Merges what {@code porter} makes of a source in this language under the options of each configuration. */
    public static Translation port(Source source, Language language, Options options, Function<Options, Draft> porter) {
        Merger merger = new Merger(source, language, options, porter);
        try {
            return merger.merge();
        } catch (Refusal refusal) {
            merger.diagnostics.add(refusal.diagnostic());
            return merger.facts(List.of()).failed(merger.diagnostics.list());
        }
    }

    private Translation merge() {
        SwitchFinder finder = new SwitchFinder(source, target.other(), options);
        switches = finder.find(diagnostics);
        configurations = Configuration.all(switches, start());
        portAll();
        Map<Integer, Document> documents = new TreeMap<>();
        for (int i = 0; i < drafts.size(); i++) {
            Draft draft = drafts.get(i);
            if (draft.printed() != null && draft.text() != null) {
                documents.put(i, document(draft.printed(), draft.text(), configurations.get(i)));
            }
        }
        if (documents.isEmpty()) {
            return facts(List.of()).failed(drafts.get(0).port().diagnostics());
        }
        collectDiagnostics(finder.definedBySource());
        Document merged = new MergeDocuments(switches, configurations, options.target()).run(documents);
        Document placed = merged.confined();
        for (int i : documents.keySet()) {
            check(placed, configurations.get(i), drafts.get(i));
        }
        checkFallbacks(placed, documents.keySet().iterator().next());
        return facts(documents.keySet()).written(merged, placed, "", diagnostics.list());
    }

    /** Ports every configuration, to one GLSL version, since no condition can come before {@code #version}. */
    private void portAll() {
        TreeSet<Integer> versions = new TreeSet<>();
        for (Configuration configuration : configurations) {
            Draft draft = porter.apply(configuration.appliedTo(options));
            drafts.add(draft);
            includedFiles.addAll(draft.port().includedFiles());
            versions.add(versionOf(draft));
        }
        for (int i = 0; i < drafts.size(); i++) {
            if (drafts.get(i).printed() != null && versionOf(drafts.get(i)) < versions.last()) {
                drafts.set(i, porter.apply(configurations.get(i).appliedTo(withVersion(versions.last()))));
            }
        }
    }

    private Options withVersion(int version) {
        return version == 0 ? options : options.toBuilder().glslVersion(version).build();
    }

    private static int versionOf(Draft draft) {
        for (Line line : draft.printed() == null ? List.<Line>of() : Line.split(draft.printed())) {
            if (line.isDirective("version")) {
                return Integer.parseInt(Lexer.split(line.text()).get(2).text());
            }
        }
        return 0;
    }

    private Document document(Printer.Printed printed, TokenStream text, Configuration configuration) {
        List<Line> lines = Line.split(printed);
        // A port defines the -D macros that it uses; a kept one is its user's to define.
        lines.removeIf(line -> configuration.defines().containsKey(line.defined()));
        return options.keepIncludes()
                ? CutHeaders.run(lines, text, target, diagnostics)
                : new Document(target, lines, new LinkedHashMap<>());
    }

    private void collectDiagnostics(Set<String> definedBySource) {
        Set<String> kept = new HashSet<>();
        switches.forEach(each -> kept.add(each.name));
        kept.addAll(macrosThatVary(definedBySource));
        DroppedSwitches dropped = new DroppedSwitches();
        Set<String> reasons = new HashSet<>();
        for (int i = 0; i < drafts.size(); i++) {
            Draft draft = drafts.get(i);
            if (draft.printed() != null && draft.text() != null) {
                dropped.add(draft.text(), kept);
            }
            for (Diagnostic diagnostic : draft.port().diagnostics()) {
                if (draft.printed() != null && !diagnostic.code().equals(MergeProblem.SWITCHES_DROPPED.code())) {
                    diagnostics.add(diagnostic);
                } else if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
                    if (reasons.add(diagnostic.toString())) {
                        Diagnostic warning = MergeProblem.CONFIGURATION_NOT_PORTED.at(
                                start(), configurations.get(i), diagnostic.message());
                        diagnostics.add(new Diagnostic(
                                warning.severity(),
                                warning.code(),
                                warning.message(),
                                diagnostic.location(),
                                diagnostic.related()));
                    }
                    break;
                }
            }
        }
        dropped.report(diagnostics);
    }

    /** Of the source's own macros, those in conditions that the kept switches turn both ways. */
    private Set<String> macrosThatVary(Set<String> candidates) {
        Map<Location, Boolean> outcomes = new HashMap<>();
        Set<String> varying = new HashSet<>();
        for (Draft draft : drafts) {
            for (Conditional conditional :
                    draft.text() == null ? List.<Conditional>of() : draft.text().conditionals()) {
                Boolean earlier = outcomes.putIfAbsent(conditional.span().location(), conditional.taken());
                if (earlier != null && earlier != conditional.taken()) {
                    varying.addAll(DroppedSwitches.namesIn(conditional));
                }
            }
        }
        varying.retainAll(candidates);
        return varying;
    }

    /** The merge gives a switch its default at the top, which is wrong if the source looks at it before it does so. */
    private void checkFallbacks(Document merged, int example) {
        for (Switch each : switches) {
            if (each.fallback != null) {
                Configuration unset = configurations.get(example).with(each.name, OptionalLong.empty());
                Draft draft = porter.apply(unset.appliedTo(withVersion(versionOf(drafts.get(example)))));
                if (draft.printed() != null) {
                    check(merged, unset, draft);
                }
            }
        }
    }

    private void check(Document merged, Configuration configuration, Draft draft) {
        Document alone = new Document(target, Line.split(Objects.requireNonNull(draft.printed())), new HashMap<>());
        List<String> expected = alone.preprocess("", Configuration.NONE, options.target());
        if (expected == null || !expected.equals(merged.preprocess("", configuration, options.target()))) {
            throw MergeProblem.MERGE_DIFFERS.refuse(start(), configuration);
        }
    }

    private MergedPort facts(Collection<Integer> ported) {
        List<Reflection> reflections = new ArrayList<>();
        ported.forEach(i -> drafts.get(i).port().reflection().ifPresent(reflections::add));
        boolean windows =
                ported.stream().anyMatch(i -> drafts.get(i).port().text().contains("\r\n"));
        return MergedPort.unwritten(
                target,
                ported.stream().map(configurations::get).toList(),
                options,
                windows ? "\r\n" : "\n",
                reflections.stream().reduce(Merger::union),
                List.copyOf(includedFiles));
    }

    /** The first's, and the resources and renames that only the second has. */
    private static Reflection union(Reflection first, Reflection second) {
        Map<String, Reflection.Resource> resources = new LinkedHashMap<>();
        Set<Reflection.Rename> renames = new LinkedHashSet<>();
        for (Reflection each : List.of(first, second)) {
            each.resources().forEach(r -> resources.putIfAbsent(r.name() + " " + r.set() + " " + r.binding(), r));
            renames.addAll(each.renames());
        }
        return new Reflection(first.stage(), first.groupSize(), List.copyOf(resources.values()), List.copyOf(renames));
    }

    private Origin start() {
        return Origin.at(new SourceFile(source, null).start());
    }
}
