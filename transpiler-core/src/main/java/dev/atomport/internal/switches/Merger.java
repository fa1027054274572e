package dev.atomport.internal.switches;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Reflection;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.switches.headers.CutHeaders;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Ports each configuration of a shader, merges the ports under conditions, and checks that each can be had back. */
public final class Merger {
    /**
     * The port of one configuration.
     *
     * @param printed null if there is none
     * @param text the source, as far as it could be preprocessed
     */
    public record Draft(Translation port, Printer.@Nullable Printed printed, TokenStream text) {}

    private final Source source;
    private final Language target;
    private final Options options;
    private final Function<Options, Draft> porter;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Set<String> includedFiles = new LinkedHashSet<>();
    private final Map<String, String> lineTexts = new HashMap<>();
    private final List<Variant> variants = new ArrayList<>();
    private List<Switch> switches = List.of();
    private int glslVersion;

    private Merger(Source source, Language language, Options options, Function<Options, Draft> porter) {
        this.source = source;
        this.target = language.other();
        this.options = options;
        this.porter = porter;
    }

    public static boolean isAsked(Options options) {
        return options.keepIncludes() || keepsSwitches(options);
    }

    public static boolean keepsSwitches(Options options) {
        return options.keepAllSwitches() || !options.keptSwitches().isEmpty();
    }

    /** Merges what {@code porter} makes of a source in this language under the options of each configuration. */
    public static Translation port(Source source, Language language, Options options, Function<Options, Draft> porter) {
        Merger merger = new Merger(source, language, options, porter);
        try {
            return merger.merge();
        } catch (Refusal refusal) {
            merger.diagnostics.add(refusal.diagnostic());
            return MergedPort.failed(merger.facts(List.of()), merger.diagnostics.list());
        }
    }

    private Translation merge() {
        SwitchFinder finder = new SwitchFinder(source, target.other(), options);
        switches = keepsSwitches(options) ? finder.find(diagnostics) : List.of();
        portAll();
        if (variants.stream().noneMatch(Variant::isPorted)) {
            return MergedPort.failed(facts(List.of()), mostDefined().diagnostics());
        }
        switches.forEach(this::requireIfNeeded);
        Map<Integer, Variant> ported = new TreeMap<>();
        for (int i = 0; i < variants.size(); i++) {
            if (variants.get(i).isPorted()) {
                ported.put(i, variants.get(i));
            }
        }
        collectDiagnostics(finder.numbers);
        List<Configuration> configurations =
                variants.stream().map(Variant::configuration).toList();
        MergeDocuments.Input input =
                new MergeDocuments.Input(switches, finder.numbers, configurations, ported, target, options, this::cut);
        MergeCheck check = new MergeCheck(source, target.other(), options, switches, this::port);
        Document merged = switches.isEmpty()
                ? cut(variants.get(0), variants.get(0).lines())
                : new MergeDocuments(input, true).run();
        Configuration wrong = check.firstWrong(merged, variants);
        if (wrong != null && !switches.isEmpty()) {
            // A condition of the source may be unsound where a lowering has moved its lines.
            merged = new MergeDocuments(input, false).run();
            wrong = check.firstWrong(merged, variants);
        }
        if (wrong != null) {
            throw MergeProblem.MERGE_DIFFERS.refuse(start(), wrong);
        }
        return MergedPort.written(facts(ported.values()), merged, merged.confined(), "", diagnostics.list());
    }

    /** Ports every configuration, to one GLSL version, since no condition can come before {@code #version}. */
    private void portAll() {
        Configuration.all(switches, start()).forEach(configuration -> variants.add(port(configuration)));
        glslVersion = variants.stream().mapToInt(Variant::glslVersion).max().orElse(0);
        variants.replaceAll(
                each -> each.isPorted() && each.glslVersion() < glslVersion ? port(each.configuration()) : each);
    }

    private Variant port(Configuration configuration) {
        Options versioned = glslVersion == 0
                ? options
                : options.toBuilder().glslVersion(glslVersion).build();
        Draft draft = porter.apply(configuration.appliedTo(versioned));
        includedFiles.addAll(draft.port().includedFiles());
        return Variant.of(configuration, draft, lineTexts);
    }

    /** The first in which the switches with stated values have one, so that its errors are not about their absence. */
    private Variant mostDefined() {
        return variants.stream()
                .filter(variant -> switches.stream().allMatch(each -> !each.stated || defines(variant, each)))
                .findFirst()
                .orElseThrow();
    }

    /** A source that ports only with one of a switch's stated values was never meant to do without. */
    private void requireIfNeeded(Switch each) {
        if (each.stated && variants.stream().noneMatch(variant -> variant.isPorted() && !defines(variant, each))) {
            each.alwaysDefined |= variants.removeIf(variant -> !defines(variant, each));
        }
    }

    private static boolean defines(Variant variant, Switch each) {
        return variant.configuration().defines().containsKey(each.name);
    }

    private Document cut(Variant variant, List<Line> lines) {
        return options.keepIncludes()
                ? CutHeaders.run(lines, variant.directives(), target, diagnostics)
                : new Document(target, lines, Map.of());
    }

    private void collectDiagnostics(NamedNumbers numbers) {
        Set<String> kept = new HashSet<>();
        for (Switch each : switches) {
            kept.add(each.name);
            if (each.kind() == Switch.Kind.OPAQUE) {
                diagnostics.report(MergeProblem.SWITCH_UNCHECKED, Origin.at(each.firstUse), each.name);
            }
        }
        DroppedSwitches dropped = new DroppedSwitches(kept, numbers::isMacro);
        Set<Diagnostic> reasons = new HashSet<>();
        for (Variant variant : variants) {
            dropped.add(variant.directives().conditionals(), variant.isPorted());
            for (Diagnostic diagnostic : variant.diagnostics()) {
                if (variant.isPorted() && !diagnostic.code().equals(MergeProblem.SWITCHES_DROPPED.code())) {
                    diagnostics.add(diagnostic);
                } else if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
                    if (reasons.add(diagnostic)) {
                        diagnostics.add(notPorted(variant.configuration(), diagnostic));
                    }
                    break;
                }
            }
        }
        dropped.report(diagnostics);
    }

    private Diagnostic notPorted(Configuration configuration, Diagnostic error) {
        Diagnostic warning = MergeProblem.CONFIGURATION_NOT_PORTED.at(start(), configuration, error.message());
        return new Diagnostic(warning.severity(), warning.code(), warning.message(), error.location(), error.related());
    }

    private MergedPort.Facts facts(Collection<Variant> ported) {
        List<Configuration> configurations =
                ported.stream().map(Variant::configuration).toList();
        Set<Configuration> checked = new LinkedHashSet<>(configurations);
        configurations.forEach(each -> checked.add(each.withoutDefaults(switches)));
        return new MergedPort.Facts(
                target,
                configurations,
                checked,
                options,
                ported.stream().map(Variant::lineEnd).findFirst().orElse("\n"),
                ported.stream()
                        .flatMap(variant -> variant.reflection().stream())
                        .reduce(Merger::union),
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
