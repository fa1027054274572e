package dev.atomport.internal.pipeline;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.check.Prints;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.project.StagePlan;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Shader;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a shader as its port was made: with the locations that the stages of a project have agreed on. */
public final class LinkedReader {
    private LinkedReader() {}

    /** Null after an error. */
    public static @Nullable Shader read(Source source, Options options, StagePlan plan, Diagnostics diagnostics) {
        Language language = ShaderReader.languageOf(source, options);
        Supplier<Optional<Shader>> steps = () -> Optional.ofNullable(ShaderReader.read(
                Preprocessor.run(source, language, options, diagnostics),
                language,
                options,
                true,
                Prints.DROPPED,
                plan,
                new Decisions(),
                diagnostics));
        return ShaderReader.guarded(
                source, diagnostics, () -> DeepStack.call(steps).orElse(null));
    }
}
