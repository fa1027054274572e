package dev.atomport.internal.compare;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.merge.Configuration;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.validate.Candidate;
import dev.atomport.internal.validate.Validator;
import dev.atomport.internal.validate.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Verifies a port in three steps, and stops at the first that fails: interfaces, an outside validator, results. */
public final class PortVerification {
    private final Validator validator;
    private final ComparisonPlan plan;

    public PortVerification(Validator validator, ComparisonPlan plan) {
        this.validator = validator;
        this.plan = plan;
    }

    /** Verifies what atomport made of a source. The port is read again from its text. */
    public Conclusion ofTranslation(ReadShader source, Translation translation) {
        Candidate candidate = candidate(source, translation);
        Options.Builder options = candidate.options().toBuilder().language(translation.language());
        return inEach(Configuration.of(translation), source, candidate, options);
    }

    static Candidate candidate(ReadShader source, Translation translation) {
        return Candidate.ofPort(source.source().name() + " (port)", translation, source.options());
    }

    /** Verifies a port that came from elsewhere. It shares the source's macros and headers, and may be in either language. */
    public Conclusion ofText(ReadShader source, Source port) {
        Options given = source.options();
        Options.Builder options = Options.builder()
                .includes(given.includes())
                .target(given.target())
                .shaderModel(given.shaderModel())
                .hlslVersion(given.hlslVersion())
                .enable16BitTypes(given.enable16BitTypes());
        given.defines().forEach(options::define);
        Language language = ShaderReader.languageOf(port, options.build());
        if (language == Language.HLSL) {
            given.entry().ifPresent(options::entry);
        }
        Candidate candidate = Candidate.ofSource(port, language, source.shader().stage(), options.build());
        boolean switched = given.keepAllSwitches() || !given.keptSwitches().isEmpty();
        if (!switched) {
            return verify(source, candidate, options.language(language));
        }
        Translation own = Atomport.translate(source.source(), given);
        return own.succeeded()
                ? inEach(Configuration.of(own), source, candidate, options.language(language))
                : new Conclusion(
                        own.diagnostics(), "the configurations are not known, since the source does not port", null);
    }

    /** Verifies each configuration of the kept switches, up to the first that fails. */
    private Conclusion inEach(
            List<Configuration> configurations, ReadShader source, Candidate port, Options.Builder options) {
        if (configurations.size() == 1 && configurations.get(0).defines().isEmpty()) {
            return verify(source, port, options);
        }
        Diagnostics diagnostics = new Diagnostics();
        List<String> lines = new ArrayList<>();
        Workload reproduction = null;
        for (int i = 0; i < configurations.size() && !diagnostics.hasErrors(); i++) {
            Configuration configuration = configurations.get(i);
            String label =
                    configuration.defines().isEmpty() ? "with no switch defined: " : "with " + configuration + ": ";
            ReadShader configured =
                    ReadShader.of(source.source(), configuration.appliedTo(source.options()), diagnostics);
            if (configured == null) {
                lines.add(label + "the source cannot be read");
                break;
            }
            Candidate candidate = withOptions(port, configuration.appliedTo(port.options()));
            Conclusion conclusion = verify(configured, candidate, configuration.appliedTo(options.build()).toBuilder());
            conclusion.diagnostics().forEach(diagnostics::add);
            conclusion.summary().lines().forEach(line -> lines.add(label + line));
            reproduction = conclusion.reproduction();
        }
        return new Conclusion(diagnostics.list(), String.join("\n", lines), reproduction);
    }

    private Conclusion verify(ReadShader source, Candidate candidate, Options.Builder options) {
        Stage stage = source.shader().stage();
        source.options().conventions().forEach(options::convention);
        boolean halves = candidate.options().enable16BitTypes()
                || (candidate.language() == Language.HLSL
                        && candidate.source().text().contains("16_t"));
        options.enable16BitTypes(halves);
        Diagnostics reading = new Diagnostics();
        ReadShader port = ReadShader.of(candidate.source(), options.stage(stage).build(), reading);
        if (port == null) {
            return new Conclusion(reading.list(), "the port cannot be read", null);
        }
        ShaderComparison comparison = Program.canRun(stage) ? ShaderComparison.of(source, port, plan) : null;
        if (comparison != null && !comparison.interfaceDifferences().isEmpty()) {
            return new Conclusion(
                    comparison.interfaceDifferences(),
                    "source and port differ in their interfaces; nothing was run",
                    null);
        }
        Verdict verdict = validator.validate(withOptions(
                candidate,
                candidate.options().toBuilder().enable16BitTypes(halves).build()));
        List<Diagnostic> diagnostics = new ArrayList<>(verdict.diagnostics());
        String validity = "the port: " + verdict.summary() + "\n";
        if (verdict.failed()) {
            return new Conclusion(diagnostics, validity + "nothing was run", null);
        } else if (comparison == null) {
            return new Conclusion(
                    diagnostics,
                    validity + "not run: atomport does not run " + stage.name().toLowerCase(Locale.ROOT) + " shaders",
                    null);
        }
        Conclusion results = comparison.compareResults();
        diagnostics.addAll(results.diagnostics());
        return new Conclusion(diagnostics, validity + results.summary(), results.reproduction());
    }

    private static Candidate withOptions(Candidate candidate, Options options) {
        return new Candidate(candidate.source(), candidate.language(), candidate.stage(), options, candidate.port());
    }
}
