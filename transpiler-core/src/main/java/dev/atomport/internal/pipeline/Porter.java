package dev.atomport.internal.pipeline;

import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.check.Prints;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.lower.DropRefused;
import dev.atomport.internal.lower.DropUnused;
import dev.atomport.internal.lower.OrderAssignments;
import dev.atomport.internal.lower.OrderDeclarations;
import dev.atomport.internal.lower.Writer;
import dev.atomport.internal.lower.glsl.GlslWriter;
import dev.atomport.internal.lower.glsl.buffers.SplitLooseGlobals;
import dev.atomport.internal.lower.glsl.polyfills.GlslHelpers;
import dev.atomport.internal.lower.hlsl.HlslWriter;
import dev.atomport.internal.lower.hlsl.polyfills.HlslHelpers;
import dev.atomport.internal.lower.polyfills.RecogniseFloatAtomics;
import dev.atomport.internal.lower.polyfills.RecogniseHelpers;
import dev.atomport.internal.print.LineDirectives;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.print.files.DivideFiles;
import dev.atomport.internal.print.macros.FixedMacros;
import dev.atomport.internal.print.macros.MacroTrial;
import dev.atomport.internal.print.macros.MacrosToTry;
import dev.atomport.internal.project.ProjectPlan;
import dev.atomport.internal.project.StagePlan;
import dev.atomport.internal.reflect.Reflector;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.switches.CutPort;
import dev.atomport.internal.switches.DroppedSwitches;
import dev.atomport.internal.switches.MergedDraft;
import dev.atomport.internal.switches.Merger;
import dev.atomport.internal.switches.headers.Readings;
import dev.atomport.internal.switches.summaries.AssumedHeaders;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Skipping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ports a shader: reads it, lowers it for the other language, and prints it. */
public final class Porter {
    private final ProjectPlan plan;
    private final boolean withEntry;

    private final boolean sharesHeaders;

    /** What the port of each configuration decided about the declarations of shared headers. */
    private final Set<Decisions.Made> decided = new LinkedHashSet<>();
    /** The same for the declarations that they did not read. These are as long as their headers, so they are not hashed. */
    private final Set<Decisions.Made> assumed = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Map<Set<MacrosToTry.HeaderUse>, Options> untried = new LinkedHashMap<>();
    private Set<MacrosToTry.HeaderUse> headerTrials = Set.of();
    /** The untried uses in the latest port. */
    private Set<MacrosToTry.HeaderUse> headerUses = Set.of();

    private final Map<String, String> lineTexts = new HashMap<>();

    /** Only while configurations with inlined headers are merged. */
    private @Nullable InlinedDeclarations inlined;

    Porter(ProjectPlan plan, boolean withEntry, boolean sharesHeaders) {
        this.withEntry = withEntry;
        this.plan = plan;
        this.sharesHeaders = sharesHeaders;
    }

    public static Translation port(Source source, Options options) {
        return port(source, options, StagePlan.NONE);
    }

    /** Ports one shader of a run, so that it links with the others in the plan. */
    public static Translation port(Source source, Options options, StagePlan stages) {
        return Excerpt.ofLines(port(source, options, new ProjectPlan(stages)), source, options);
    }

    /** Ports all of a shader, whatever lines the options choose. Any headers that it keeps are its own. */
    public static Translation port(Source source, Options options, ProjectPlan plan) {
        return new Porter(plan, true, false).run(source, options);
    }

    /** Likewise for a module without an entry point, such as a header: all that the file declares is ported. */
    public static Translation portModule(Source source, Options options, ProjectPlan plan) {
        return new Porter(plan, false, false).run(source, options);
    }

    private Translation run(Source source, Options options) {
        if (options.keepIncludes()) {
            return HeaderSharing.alone(source, options, plan, withEntry);
        } else if (Merger.keepsSwitches(options)) {
            return merge(source, options, new Readings(), null).alone();
        }
        Language language = ShaderReader.languageOf(source, options);
        Diagnostics diagnostics = new Diagnostics();
        Translation port = guarded(source, diagnostics, () -> single(source, language, options));
        return port == null ? failure(language, List.of(), diagnostics) : port;
    }

    /** Ports every configuration, and merges the shader's own file. Without {@code reader}, kept headers are read whole. */
    MergedDraft merge(Source source, Options options, Readings readings, @Nullable AbridgedReader reader) {
        Language language = ShaderReader.languageOf(source, options);
        Diagnostics diagnostics = new Diagnostics();
        inlined = options.keepIncludes() ? null : new InlinedDeclarations();
        MergedDraft draft = guarded(
                source,
                diagnostics,
                () -> Merger.port(
                        source, language, options, readings, each -> draft(source, language, each, readings, reader)));
        return draft == null ? MergedDraft.failed(language.other(), options, diagnostics.list()) : draft;
    }

    List<Decisions.Made> decisions() {
        return Stream.concat(decided.stream(), assumed.stream()).toList();
    }

    private static <T> @Nullable T guarded(Source source, Diagnostics diagnostics, Supplier<T> steps) {
        return ShaderReader.guarded(
                source, diagnostics, () -> DeepStack.callFor(source.text().length(), steps));
    }

    private Port single(Source source, Language language, Options options) {
        Port port = port(source, language, options);
        if (port.printed() == null || !options.lineDirectives()) {
            return port;
        }
        boolean namesFiles = port.language() == Language.HLSL || options.target() == GlslTarget.VULKAN;
        Printer.Printed numbered = LineDirectives.add(port.printed(), namesFiles);
        return new Port(port.language(), numbered, port.diagnostics(), port.reflector(), port.includedFiles());
    }

    /** Reads as much of the headers as some work on the shader needs. */
    private <T> T read(
            Source source,
            Language language,
            Options options,
            BiFunction<TokenStream, Diagnostics, T> work,
            Predicate<T> succeeded) {
        return withEntry && !options.keepIncludes()
                ? UsedCode.read(
                        source, language, options, inlined == null ? List.of() : inlined.names(), work, succeeded)
                : UsedCode.readWhole(source, language, options, work);
    }

    private Port port(Source source, Language language, Options options) {
        return read(
                source,
                language,
                options,
                (text, diagnostics) -> port(text, language, options, plan.draft(sharesHeaders), null, diagnostics),
                Port::succeeded);
    }

    private Merger.Draft draft(
            Source source, Language language, Options options, Readings readings, @Nullable AbridgedReader reader) {
        AbridgedReader.Work work = (text, diagnostics, known) -> {
            Decisions decisions = decisionsWith(known);
            headerUses = Set.of();
            Port port = port(text, language, options, decisions, known, diagnostics);
            CutPort cut = CutPort.of(port.printed(), text, port.language(), options, lineTexts, readings);
            return new AbridgedReader.Attempt(port, text, cut, decisions, List.of());
        };
        AbridgedReader.Attempt done = reader != null && withEntry ? reader.port(source, language, options, work) : null;
        done = done != null
                ? done
                : read(
                        source,
                        language,
                        options,
                        (text, diagnostics) -> work.run(text, diagnostics, null),
                        each -> each.port().succeeded());
        if (done.port().succeeded() && sharesHeaders) {
            decided.add(plan.record(done.decisions()));
            assumed.addAll(done.assumed());
        }
        if (!headerUses.isEmpty()) {
            untried.putIfAbsent(plan.setOnce(headerUses), options);
        }
        CutPort cut = done.cut().heldIn(readings).digested(done.port().printed());
        return new Merger.Draft(done.port(), cut, done.text(), inlined == null ? () -> false : inlined.watch());
    }

    private Decisions decisionsWith(@Nullable AssumedHeaders known) {
        Decisions decisions = plan.draft(sharesHeaders);
        return known == null ? decisions : known.inform(decisions);
    }

    private Port port(
            TokenStream text,
            Language language,
            Options options,
            Decisions decisions,
            @Nullable AssumedHeaders known,
            Diagnostics diagnostics) {
        List<Diagnostic> earlier = diagnostics.list();
        Port port = readAndWrite(text, language, options, decisions, known, diagnostics, null);
        assert !Skipping.isChecked() || port.saysTheSameAs(withNothingSkipped(text, language, options, known, earlier))
                : "a lowering's concerns leave out something that it changes in " + text;
        return port;
    }

    private Port withNothingSkipped(
            TokenStream text,
            Language language,
            Options options,
            @Nullable AssumedHeaders known,
            List<Diagnostic> earlier) {
        Diagnostics diagnostics = new Diagnostics();
        earlier.forEach(diagnostics::add);
        return Skipping.without(
                () -> readAndWrite(text, language, options, decisionsWith(known), known, diagnostics, null));
    }

    private Port readAndWrite(
            TokenStream text,
            Language language,
            Options options,
            Decisions decisions,
            @Nullable AssumedHeaders known,
            Diagnostics diagnostics,
            @Nullable MacroTrial trial) {
        Shader shader = ShaderReader.read(
                text, language, options, withEntry, Prints.DROPPED, plan.stages(), decisions, diagnostics);
        return shader == null
                ? failure(language, text.headers(), diagnostics)
                : write(shader, options, decisions, known, diagnostics, trial);
    }

    /** The text of a port that is only compared with another; null if it fails. */
    private Printer.@Nullable Printed trial(MacroTrial trial, Language language, Options options) {
        try {
            return readAndWrite(
                            trial.text(),
                            language,
                            options,
                            plan.draft(sharesHeaders && options.keepIncludes()),
                            null,
                            new Diagnostics(),
                            trial)
                    .printed();
        } catch (Refusal refusal) {
            return null;
        }
    }

    private Port write(
            Shader read,
            Options options,
            Decisions decisions,
            @Nullable AssumedHeaders known,
            Diagnostics diagnostics,
            @Nullable MacroTrial trial) {
        boolean fromHlsl = read.language() == Language.HLSL;
        Shader shader = options.keepIncludes()
                ? (known == null ? read : known.dropUnused(read))
                : inlined == null ? DropUnused.fromHeaders(read) : inlined.dropUnused(read);
        Shader used = shader;
        DroppedCode.silence(read, used, diagnostics);
        shader = RecogniseHelpers.run(shader, fromHlsl ? new HlslHelpers(66) : new GlslHelpers());
        shader = fromHlsl && options.target() == GlslTarget.VULKAN ? RecogniseFloatAtomics.run(shader) : shader;

        shader = OrderAssignments.run(shader);
        Writer.Lowered lowered = (fromHlsl
                        ? new GlslWriter(decisions)
                        : new HlslWriter(plan.stages().linksOf(read), decisions))
                .lower(shader, options, diagnostics);
        shader = diagnostics.hasErrors() ? shader : DropRefused.run(lowered.shader(), diagnostics);
        if (diagnostics.hasErrors()) {
            return failure(read.language(), read.text().headers(), diagnostics);
        }
        shader = OrderDeclarations.run(
                options.keepIncludes() ? DropUnused.synthesisedBesideHeaders(shader) : DropUnused.synthesised(shader));
        boolean aliases = fromHlsl && options.target() == GlslTarget.VULKAN;
        DivideFiles files = options.keepIncludes()
                ? new DivideFiles(read, aliases ? SplitLooseGlobals.run(shader) : shader, known)
                : null;
        Printer.Printed printed = Printer.print(
                files == null ? shader : files.shader(), lowered.dialect(), files, decisions, trial, diagnostics);
        if (trial == null) {
            tryMacros(
                    MacrosToTry.of(used, shader, lowered.offsets(), printed),
                    printed,
                    read.language(),
                    options,
                    diagnostics);
            DroppedSwitches.report(read.text(), diagnostics);
        }
        return new Port(
                read.language().other(),
                printed,
                diagnostics.list(),
                new Reflector(read, shader, printed.renames()),
                names(read.text().headers()));
    }

    /**
     * A trial ports the whole shader again. So where headers are kept, the shader's own macros are tried without the code
     * that it does not use, and the headers' are left to {@link #tryHeaderMacros}.
     */
    private void tryMacros(
            MacrosToTry all, Printer.Printed port, Language language, Options options, Diagnostics diagnostics) {
        if (!options.keepIncludes() || !headerTrials.isEmpty()) {
            MacrosToTry macros = options.keepIncludes() ? all.having(headerTrials) : all;
            FixedMacros.report(macros, port, other -> trial(other, language, options), diagnostics);
            return;
        }
        headerUses = all.usesInHeaders();
        MacrosToTry own = all.own();
        Options inlining = options.toBuilder().keepIncludes(false).build();
        Printer.Printed plain = own.uncertain().isEmpty()
                ? port
                : trial(new MacroTrial(all.text(), null, Set.of()), language, inlining);
        if (plain != null) {
            FixedMacros.report(own, plain, other -> trial(other, language, inlining), diagnostics);
        }
    }

    /** The uses of macros in kept headers that have not been tried, each set with a configuration that has it. */
    Map<Set<MacrosToTry.HeaderUse>, Options> untried() {
        return untried;
    }

    /** The notes on those macros of headers with these uses whose values are built into a configuration's port. */
    List<Diagnostic> tryHeaderMacros(Source source, Options configuration, Set<MacrosToTry.HeaderUse> uses) {
        headerTrials = uses;
        Language language = ShaderReader.languageOf(source, configuration);
        Port port = guarded(source, new Diagnostics(), () -> port(source, language, configuration));
        return port == null
                ? List.of()
                : port.diagnostics().stream().filter(FixedMacros::isFinding).toList();
    }

    private static Port failure(Language source, List<Source> headers, Diagnostics diagnostics) {
        return new Port(source.other(), null, diagnostics.list(), null, names(headers));
    }

    private static List<String> names(List<Source> headers) {
        List<String> names = new ArrayList<>();
        for (Source header : headers) {
            names.add(header.name());
        }
        return List.copyOf(names);
    }
}
