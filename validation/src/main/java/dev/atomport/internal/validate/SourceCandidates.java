package dev.atomport.internal.validate;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.files.PortNames;
import dev.atomport.internal.parse.Parser;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.stage.entry.EntryFinder;
import dev.atomport.internal.syntax.UnitSyntax;
import org.jspecify.annotations.Nullable;

/** Works out what a validator must be told about a source: its language, entry point and stage. */
public final class SourceCandidates {
    private SourceCandidates() {}

    /**
     * Null after an error. A source that atomport cannot parse still goes to the validator if its stage is given or is in
     * its name, since the validator is the authority.
     */
    public static @Nullable Candidate of(Source source, Options options, Diagnostics diagnostics) {
        Language language = ShaderReader.languageOf(source, options);
        Diagnostics syntax = new Diagnostics();
        TokenStream text = Preprocessor.run(source, language, options, syntax);
        UnitSyntax unit = syntax.hasErrors() ? null : Parser.parse(text, language, syntax);
        if (unit != null && !syntax.hasErrors()) {
            EntryPoint entry = EntryFinder.find(unit, language, options, diagnostics);
            return entry == null
                    ? null
                    : Candidate.ofSource(
                            source,
                            language,
                            entry.stage(),
                            options.toBuilder().entry(entry.name()).build());
        }
        for (Stage stage : Stage.values()) {
            boolean named = source.name().endsWith("." + PortNames.extension(Language.GLSL, stage));
            if (options.stage().isPresent() ? options.stage().get() == stage : named) {
                return Candidate.ofSource(source, language, stage, options);
            }
        }
        syntax.list().forEach(diagnostics::add);
        return null;
    }
}
