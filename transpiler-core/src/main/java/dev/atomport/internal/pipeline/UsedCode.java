package dev.atomport.internal.pipeline;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.stage.entry.FileNames;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Reads no more of a shader's headers than the shader uses, where the rest cannot change the result. */
final class UsedCode {
    private UsedCode() {}

    /**
     * Preprocesses a shader for some work, and returns its result. If that is a failure, the work is done again on all
     * the text, whose unused parts may explain it better. The declarations of the {@code wanted} names are read in any case.
     */
    static <T> T read(
            Source source,
            Language language,
            Options options,
            List<String> wanted,
            BiFunction<TokenStream, Diagnostics, T> work,
            Predicate<T> succeeded) {
        if (language == Language.HLSL || statesStage(source, options)) {
            Diagnostics diagnostics = new Diagnostics();
            TokenStream text = Preprocessor.runOnUsed(source, language, options, wanted, diagnostics);
            if (text.headers().isEmpty()) {
                return work.apply(text, diagnostics);
            } else if (tellsAll(source, language, options, text)) {
                T result = work.apply(text, diagnostics);
                if (succeeded.test(result)) {
                    return result;
                }
            }
        }
        return readWhole(source, language, options, work);
    }

    static <T> T readWhole(
            Source source, Language language, Options options, BiFunction<TokenStream, Diagnostics, T> work) {
        Diagnostics diagnostics = new Diagnostics();
        return work.apply(Preprocessor.run(source, language, options, diagnostics), diagnostics);
    }

    /** Whether text that lacks unused code is enough to tell how to read a shader. */
    static boolean tellsAll(Source source, Language language, Options options, TokenStream text) {
        return language == Language.HLSL ? isAfterDirect3d9(text) : statesStage(source, options);
    }

    /** Otherwise any function of a GLSL shader can be what tells its stage. */
    private static boolean statesStage(Source source, Options options) {
        return options.stage().isPresent() || FileNames.stageByExtension(source.name()) != null;
    }

    /** Otherwise it takes all the text to tell what semantics such as {@code POSITION} mean. */
    private static boolean isAfterDirect3d9(TokenStream text) {
        for (Token token : text.tokens()) {
            if (token.is("numthreads") || token.text().regionMatches(true, 0, "SV_", 0, 3)) {
                return true;
            }
        }
        return false;
    }
}
