package dev.atomport.internal.compare;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.LinkedReader;
import dev.atomport.internal.project.StagePlan;
import dev.atomport.internal.tree.Shader;
import org.jspecify.annotations.Nullable;

/** A shader's text, the options that it is read with, and the tree that they gave. */
public record ReadShader(Source source, Options options, Shader shader) {
    /** Null after an error. */
    public static @Nullable ReadShader of(Source source, Options options, Diagnostics diagnostics) {
        return of(source, options, StagePlan.NONE, diagnostics);
    }

    /** Likewise, with the locations that a project's stages have agreed on. */
    static @Nullable ReadShader of(Source source, Options options, StagePlan stages, Diagnostics diagnostics) {
        Shader shader = LinkedReader.read(source, options, stages, diagnostics);
        return shader == null ? null : new ReadShader(source, options, shader);
    }
}
