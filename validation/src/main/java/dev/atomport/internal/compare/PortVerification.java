package dev.atomport.internal.compare;

import dev.atomport.Atomport;
import dev.atomport.BindingRule;
import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.Translation;
import dev.atomport.internal.batch.PlannedPort;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.project.StagePlan;
import dev.atomport.internal.switches.Configuration;
import dev.atomport.internal.switches.Merger;
import dev.atomport.internal.validate.Candidate;
import dev.atomport.internal.validate.Validator;
import dev.atomport.internal.validate.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Verifies a port in steps, and stops at the first that fails: interfaces, an outside validator, a proof or runs. */
public final class PortVerification {
    private final Validator validator;
    private final ComparisonPlan plan;

    public PortVerification(Validator validator, ComparisonPlan plan) {
        this.validator = validator;
        this.plan = plan;
    }

    /** Verifies what atomport made of a source with these options. The port is read again from its text. */
    public Conclusion ofTranslation(Source source, Options options, Translation translation) {
        Candidate candidate = candidate(source, options, translation);
        return inEach(Configuration.of(translation), source, options, StagePlan.NONE, stage -> candidate);
    }

    /** Verifies a file that began as a project's port, with the headers beside it. Of that port only the settings count. */
    public Conclusion ofEdited(Options options, PlannedPort planned, Source file) {
        Source source = planned.shader().source();
        Candidate made = candidate(source, options, planned.translation());
        Options own = made.options().toBuilder()
                .includes(options.includes())
                .enable16BitTypes(made.options().enable16BitTypes() || hasNarrowTypes(made))
                .build();
        return inEach(
                Configuration.of(planned.translation()),
                source,
                options,
                planned.stages(),
                stage -> Candidate.ofSource(file, made.language(), stage, own));
    }

    static Candidate candidate(Source source, Options options, Translation translation) {
        return Candidate.ofPort(source.name() + " (port)", translation, options);
    }

    /** Verifies a port that came from elsewhere. It shares the source's macros and headers, and may be in either language. */
    public Conclusion ofText(Source source, Options given, Source port) {
        Options.Builder options = Options.builder()
                .includes(given.includes())
                .target(given.target())
                .shaderModel(given.shaderModel())
                .hlslVersion(given.hlslVersion())
                .enable16BitTypes(given.enable16BitTypes());
        given.predefined()
                .forEach((name, value) ->
                        value.ifPresentOrElse(text -> options.predefine(name, text), () -> options.undefine(name)));
        given.defines().forEach(options::define);
        given.bindingRules().stream().filter(BindingRule.Heap.class::isInstance).forEach(options::bindingRule);
        Language language = ShaderReader.languageOf(port, options.build());
        if (language == Language.HLSL) {
            given.entry().ifPresent(options::entry);
            options.spirv(given.spirv()).bufferLayout(given.bufferLayout());
        }
        List<Configuration> configurations = List.of(Configuration.NONE);
        if (Merger.keepsSwitches(given)) {
            Translation own = Atomport.translate(source, given);
            if (!own.succeeded()) {
                return new Conclusion(
                        own.diagnostics(), "the configurations are not known, since the source does not port", null);
            }
            configurations = Configuration.of(own);
        }
        return inEach(
                configurations,
                source,
                given,
                StagePlan.NONE,
                stage -> Candidate.ofSource(port, language, stage, options.build()));
    }

    /** Verifies each configuration of the kept switches, up to the first that fails. */
    private Conclusion inEach(
            List<Configuration> configurations,
            Source source,
            Options options,
            StagePlan stages,
            Function<Stage, Candidate> port) {
        boolean switched = !configurations.equals(List.of(Configuration.NONE));
        Diagnostics diagnostics = new Diagnostics();
        List<String> lines = new ArrayList<>();
        Conclusion all = new Conclusion(List.of(), "", null).with(Conclusion.Outcome.PROVED, Evidence.NONE);
        for (int i = 0; i < configurations.size() && !diagnostics.hasErrors(); i++) {
            Configuration configuration = configurations.get(i);
            ReadShader configured = ReadShader.of(source, configuration.appliedTo(options), stages, diagnostics);
            if (configured != null) {
                Candidate candidate = port.apply(configured.shader().stage());
                Conclusion conclusion =
                        verify(configured, candidate.withOptions(configuration.appliedTo(candidate.options())));
                conclusion.diagnostics().forEach(diagnostics::add);
                conclusion
                        .summary()
                        .lines()
                        .forEach(line -> lines.add(switched ? "with " + configuration + ": " + line : line));
                all = all.and(conclusion);
            } else {
                all = all.and(new Conclusion(List.of(), "", null));
            }
        }
        return all.with(diagnostics.list(), String.join("\n", lines));
    }

    private static boolean hasNarrowTypes(Candidate candidate) {
        List<Source> headers =
                candidate.port() == null ? List.of() : candidate.port().headers();
        return candidate.language() == Language.HLSL
                && Stream.concat(Stream.of(candidate.source()), headers.stream())
                        .anyMatch(file -> file.text().contains("16_t"));
    }

    private Conclusion verify(ReadShader source, Candidate candidate) {
        Stage stage = source.shader().stage();
        boolean halves = candidate.options().enable16BitTypes() || hasNarrowTypes(candidate);
        Options.Builder options =
                candidate.options().toBuilder().language(candidate.language()).enable16BitTypes(halves);
        source.options().conventions().forEach(options::convention);
        Diagnostics reading = new Diagnostics();
        ReadShader port = ReadShader.of(candidate.source(), options.stage(stage).build(), reading);
        if (port == null) {
            return new Conclusion(reading.list(), "the port cannot be read", null);
        }
        ShaderComparison comparison = ShaderComparison.of(source, port, plan);
        List<Diagnostic> differences = comparison.interfaceDifferences();
        if (!differences.isEmpty()) {
            return new Conclusion(differences, "source and port differ in their interfaces; nothing was run", null)
                    .with(Conclusion.Outcome.DIFFERS, Evidence.NONE);
        }
        Verdict verdict = validator.validate(candidate.withOptions(
                candidate.options().toBuilder().enable16BitTypes(halves).build()));
        List<Diagnostic> diagnostics = new ArrayList<>(verdict.diagnostics());
        String validity = "the port: " + verdict.summary() + "\n";
        if (verdict.failed()) {
            return new Conclusion(diagnostics, validity + "nothing was run", null);
        }
        Conclusion results = PortJudgement.of(comparison);
        diagnostics.addAll(results.diagnostics());
        return results.with(diagnostics, validity + results.summary());
    }
}
