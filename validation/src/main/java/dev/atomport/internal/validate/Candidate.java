package dev.atomport.internal.validate;

import dev.atomport.BindingRule;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.Translation;
import dev.atomport.internal.switches.PortFile;
import org.jspecify.annotations.Nullable;

/**
 * A shader to be validated.
 *
 * @param options its entry, macros, headers, and the GLSL target or Shader Model that it is held to
 * @param port the translation whose text it is, through which messages lead back to the source; null for a source
 */
public record Candidate(
        Source source,
        Language language,
        Stage stage,
        Options options,
        @Nullable Translation port) {
    /** A shader as its author wrote it. */
    public static Candidate ofSource(Source source, Language language, Stage stage, Options options) {
        return new Candidate(source, language, stage, options, null);
    }

    /** A port that succeeded with these options, under the name that messages call it by. */
    public static Candidate ofPort(String name, Translation port, Options options) {
        Options.Builder own = Options.builder()
                .target(options.target())
                .shaderModel(options.shaderModel())
                .enable16BitTypes(options.enable16BitTypes())
                .includes(PortFile.includesOf(port));
        options.bindingRules().stream()
                .filter(BindingRule.Heap.class::isInstance)
                .forEach(own::bindingRule);
        Stage stage = port.reflection().orElseThrow().stage();
        return new Candidate(Source.of(name, port.text()), port.language(), stage, own.build(), port);
    }

    public Candidate withOptions(Options others) {
        return new Candidate(source, language, stage, others, port);
    }
}
