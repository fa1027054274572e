package dev.atomport.internal.switches;

import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Reflection;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.switches.headers.Includer;
import dev.atomport.internal.switches.headers.Readings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Ports each configuration of a shader, merges the ports under conditions, and checks that each can be had back. */
public final class Merger {
    /**
     * The port of one configuration.
     *
     * @param text the source, as far as it could be preprocessed
     * @param isOutdated whether it may lack a declaration of an inlined header that another configuration has since used
     */
    public record Draft(Translation port, CutPort cut, TokenStream text, BooleanSupplier isOutdated) {}

    private final Source source;
    private final Language target;
    private final Options options;
    private final Function<Options, Draft> porter;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Set<String> includedFiles = new LinkedHashSet<>();
    private final List<Variant> variants = new ArrayList<>();
    private final IdentityHashMap<Variant, BooleanSupplier> outdated = new IdentityHashMap<>();
    private final @Nullable ListedPermutations listed;
    private List<Switch> switches = List.of();
    private List<DroppedSwitches.Lost> lost = List.of();
    private int glslVersion;
    private final Readings readings;
    /** The macros of the command line that some configuration expands. */
    private final Set<String> expanded = new HashSet<>();

    private Merger(
            Source source, Language language, Options options, Readings readings, Function<Options, Draft> porter) {
        this.readings = readings;
        this.source = source;
        this.target = language.other();
        listed = options.permutations().isEmpty() ? null : new ListedPermutations(options, target);
        this.options = listed == null ? options : listed.options;
        this.porter = porter;
    }

    public static boolean keepsSwitches(Options options) {
        return options.keepAllSwitches()
                || !options.keptSwitches().isEmpty()
                || !options.permutations().isEmpty();
    }

    /** Merges what {@code porter} makes of a source in this language under the options of each configuration. */
    public static MergedDraft port(
            Source source, Language language, Options options, Readings readings, Function<Options, Draft> porter) {
        Merger merger = new Merger(source, language, options, readings, porter);
        try {
            return merger.listed == null ? merger.mergeProduct() : merger.mergeList(merger.listed);
        } catch (Refusal refusal) {
            merger.diagnostics.add(refusal.diagnostic());
            return MergedDraft.failed(merger.facts(List.of()), merger.diagnostics.list());
        }
    }

    /** Keeps every combination of the switches' values. */
    private MergedDraft mergeProduct() {
        SwitchFinder finder = new SwitchFinder(source, target.other(), options);
        switches = keepsSwitches(options) ? finder.find(diagnostics) : List.of();
        portAll(Configuration.all(switches, start()));
        if (!switches.stream().filter(this::closeIfBuiltIn).toList().isEmpty()) {
            variants.clear();
            portAll(Configuration.all(switches, start()));
        }
        if (variants.stream().noneMatch(Variant::isPorted)) {
            return MergedDraft.failed(facts(List.of()), mostDefined().diagnostics());
        }
        switches.forEach(this::requireIfNeeded);
        reportLosses(finder.numbers);
        return merge(finder.numbers);
    }

    /** Nobody builds a branch that no listed permutation takes, so none is reported as lost. */
    private MergedDraft mergeList(ListedPermutations list) {
        portAll(list.configurations);
        if (variants.stream().noneMatch(Variant::isPorted)) {
            return MergedDraft.failed(facts(List.of()), variants.get(0).diagnostics());
        }
        collectDiagnostics();
        switches = list.switches();
        try {
            return merge(list.numbers);
        } catch (Refusal refusal) {
            String code = refusal.diagnostic().code();
            if (variants.size() == 1
                    || !(code.equals(MergeProblem.SWITCH_VALUE.code())
                            || code.equals(MergeProblem.MERGE_DIFFERS.code()))) {
                throw refusal;
            }
        }
        switches = List.of(ListedPermutations.number(variants, new SourceFile(source, null).start()));
        diagnostics.report(
                MergeProblem.PERMUTATIONS_NUMBERED, start(), ListedPermutations.SELECTOR, variants.size() - 1);
        return merge(list.numbers);
    }

    private MergedDraft merge(NamedNumbers numbers) {
        if (target == Language.HLSL && variants.size() > 1) {
            CommonSignature.give(variants);
        }
        switches.stream().filter(this::needsFlags).forEach(this::giveFlags);
        Map<Integer, Variant> ported = new TreeMap<>();
        for (int i = 0; i < variants.size(); i++) {
            if (variants.get(i).isPorted()) {
                ported.put(i, variants.get(i));
            }
        }
        List<Configuration> configurations =
                variants.stream().map(Variant::configuration).toList();
        MergeCheck check = new MergeCheck(source, target.other(), options, switches, this::port);
        Variant first = ported.values().iterator().next();
        // Nothing warns of the branches that no listed permutation takes, and a kept header has its own.
        boolean keepsBranches = (listed != null || options.keepIncludes())
                && first.directives().conditionals().stream()
                        .anyMatch(each -> !each.span().file().isHeader());
        MergeDocuments.Input input = new MergeDocuments.Input(
                switches,
                numbers,
                switches.isEmpty() ? List.of(first.configuration()) : configurations,
                switches.isEmpty() ? Map.of(0, first) : ported,
                target,
                options,
                keepsBranches);
        boolean merges = !switches.isEmpty() || keepsBranches;
        Document merged = merges
                ? new MergeDocuments(input, true).run()
                : new Document(
                        target, ListedPermutations.redefining(first.pieces().own(), first.configuration(), switches));
        boolean untouched = variants.size() == 1 && !merges && !mentionsItsMacros(first);
        Configuration wrong = untouched ? null : check.firstWrong(merged, variants);
        if (wrong != null && merges) {
            // A condition of the source may be unsound where a lowering has moved its lines.
            merged = new MergeDocuments(input, false).run();
            wrong = check.firstWrong(merged, variants);
        }
        if (wrong != null) {
            throw MergeProblem.MERGE_DIFFERS.refuse(start(), wrong);
        }
        List<Includer> includers = new ArrayList<>();
        if (options.keepIncludes()) {
            ported.forEach((number, variant) -> includers.add(includer(number, variant, check)));
        }
        Conditions conditions = new Conditions(switches, configurations, options.target() == GlslTarget.ES);
        return new MergedDraft(
                facts(ported.values()), merged, diagnostics.list(), includers, lost, conditions.withoutSource());
    }

    private boolean needsFlags(Switch each) {
        return target == Language.GLSL && options.target() == GlslTarget.ES && each.hasNames();
    }

    /** Where no condition can compare names, the build says which one it gives. */
    private void giveFlags(Switch each) {
        diagnostics.report(MergeProblem.SWITCH_BY_FLAG, Origin.at(each.firstUse), each.name, each.flags());
        variants.replaceAll(variant -> variant.in(variant.configuration().withFlagOf(each)));
    }

    /** A kept header may mention any. */
    private boolean mentionsItsMacros(Variant variant) {
        return variant.configuration().defines().keySet().stream()
                .map(name -> Lexer.spellings(name).get(0))
                .anyMatch(name -> options.keepIncludes()
                        || variant.lines().stream().anyMatch(line -> line.text().contains(name)));
    }

    private Includer includer(int number, Variant variant, MergeCheck check) {
        Configuration configuration = variant.configuration();
        variant.pieces().diagnostics().forEach(diagnostics::add);
        Map<String, Boolean> flags = new LinkedHashMap<>();
        options.defines().forEach((name, value) -> {
            if (expanded.contains(name) && new SwitchValue(value, OptionalLong.empty()).isName()) {
                flags.put(name + "_IS_" + value, false);
            }
        });
        for (Switch each : switches) {
            String given = configuration.defines().get(each.name);
            flags.keySet().removeIf(flag -> flag.startsWith(each.name + "_IS_"));
            for (SwitchValue value : each.kind() == Switch.Kind.NAMES ? each.settings() : List.<SwitchValue>of()) {
                if (value.isName() && value.text().equals(given)) {
                    flags.put(each.flagFor(value), true);
                }
            }
        }
        boolean includes =
                variants.stream().anyMatch(each -> !each.pieces().readings().isEmpty());
        return new Includer(
                number,
                readings.once(check.equivalents(configuration)),
                readings.once(configuration.appliedTo(options).defines()),
                readings.once(variant.pieces().contexts()),
                readings.once(variant.pieces().sets()),
                flags.isEmpty() ? Map.of() : flags,
                variant.reflection().orElseThrow().stage(),
                options.entry().orElse("main"),
                List.copyOf(variant.pieces().readings()),
                includes ? variant.cut().digest(target, options.target()) : 0,
                variant.cut().abridged());
    }

    /** Ports every configuration, to one GLSL version, since no condition can come before {@code #version}. */
    private void portAll(List<Configuration> configurations) {
        configurations.forEach(configuration -> variants.add(port(configuration)));
        variants.replaceAll(
                each -> Objects.requireNonNull(outdated.get(each)).getAsBoolean() ? port(each.configuration()) : each);
        outdated.clear();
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
        if (listed != null) {
            listed.survey(draft.text());
        }
        for (Expansion expansion : options.keepIncludes() ? draft.text().expansions() : List.<Expansion>of()) {
            if (expansion.macro().home() == Macro.Home.COMMAND_LINE) {
                expanded.add(expansion.macro().identifier());
            }
        }
        Variant variant = Variant.of(configuration, draft);
        outdated.put(variant, draft.isOutdated());
        return variant;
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

    /** A constant cannot be overridden freely if its value has decided something in the port, or its macro is expanded. */
    private boolean closeIfBuiltIn(Switch each) {
        SwitchValue value = each.constant;
        if (value == null || !each.isTunable() || value.number().isEmpty()) {
            return false;
        }
        each.builtIn = variants.stream()
                .flatMap(variant -> variant.diagnostics().stream())
                .anyMatch(said ->
                        said.code().startsWith("macro-") && said.message().contains("'" + each.name + "'"));
        // A condition now tests it, where glslang takes no suffix.
        each.constant = each.builtIn ? SwitchValue.of(value.number().getAsLong()) : value;
        return each.builtIn;
    }

    private static boolean defines(Variant variant, Switch each) {
        return variant.configuration().defines().containsKey(each.name);
    }

    private void reportLosses(NamedNumbers numbers) {
        Set<String> kept = new HashSet<>();
        for (Switch each : switches) {
            kept.add(each.name);
            if (each.kind() == Switch.Kind.OPAQUE) {
                diagnostics.report(MergeProblem.SWITCH_UNCHECKED, Origin.at(each.firstUse), each.name);
            }
        }
        collectDiagnostics();
        DroppedSwitches dropped = new DroppedSwitches(kept, numbers::isMacro);
        variants.forEach(variant -> dropped.add(variant.directives().conditionals(), variant.isPorted()));
        Set<String> headers = new HashSet<>();
        variants.forEach(variant -> headers.addAll(variant.pieces().contexts().keySet()));
        lost = readings.once(dropped.takeOut(headers));
        dropped.report(diagnostics);
    }

    private void collectDiagnostics() {
        Set<Diagnostic> reasons = new HashSet<>();
        for (Variant variant : variants) {
            for (Diagnostic diagnostic : variant.diagnostics()) {
                if (variant.isPorted() && isNews(diagnostic)) {
                    diagnostics.add(diagnostic);
                } else if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
                    if (reasons.add(diagnostic)) {
                        diagnostics.add(notPorted(variant.configuration(), diagnostic));
                    }
                    break;
                }
            }
        }
    }

    /** A listed macro has just the values that were ported, so it does not matter whether the port could follow another. */
    private boolean isNews(Diagnostic diagnostic) {
        boolean aboutListedMacro = listed != null
                && diagnostic.severity() != Diagnostic.Severity.ERROR
                && diagnostic.code().startsWith("macro-")
                && diagnostic.location().file().equals("<command line>");
        return !aboutListedMacro && !MergeProblem.isAboutConditionals(diagnostic);
    }

    private Diagnostic notPorted(Configuration configuration, Diagnostic error) {
        Diagnostic warning = MergeProblem.CONFIGURATION_NOT_PORTED.at(start(), configuration, error.message());
        return new Diagnostic(warning.severity(), warning.code(), warning.message(), error.location(), error.related());
    }

    private MergedPort.Facts facts(Collection<Variant> ported) {
        List<Configuration> configurations =
                ported.stream().map(Variant::configuration).toList();
        return new MergedPort.Facts(
                target,
                configurations,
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
