package dev.atomport;

import dev.atomport.internal.files.KernelPragmas;
import dev.atomport.internal.inspect.BuiltinNames;
import dev.atomport.internal.inspect.Inspector;
import dev.atomport.internal.pipeline.Pieces;
import dev.atomport.internal.pipeline.Porter;
import dev.atomport.internal.pipeline.ShaderReader;
import java.util.Map;

/** Ports shaders between HLSL and GLSL. It keeps no state, so any number of threads may call it at once. */
public final class Atomport {
    private Atomport() {}

    /** Ports a shader to the other language. Whatever is wrong with the shader is a diagnostic, never an exception. */
    public static Translation translate(Source source, Options options) {
        return Porter.port(source, KernelPragmas.applied(source, options));
    }

    /** As {@link #translate}, but a source without an entry point ports too: a header, some functions, or statements. */
    public static Translation translatePiece(Source source, Options options) {
        return Pieces.orElse(translate(source, options), source, options);
    }

    /** Reads a source for an editor: as far as it can be read, with or without an entry point. */
    public static Inspection inspect(Source source, Options options) {
        return Inspector.inspect(source, KernelPragmas.applied(source, options));
    }

    /** The built-in functions, variables and types of a language, each with a sentence on its counterpart in the other. */
    public static Map<String, String> builtins(Language language) {
        return BuiltinNames.of(language);
    }

    /** The language that a source is read as: that of the options, or else what its content and name show. */
    public static Language languageOf(Source source, Options options) {
        return ShaderReader.languageOf(source, options);
    }
}
