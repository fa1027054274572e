package dev.atomport.internal.lower.stage;

import dev.atomport.Options;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.tree.Shader;

/** Gives the entry point HLSL's form: parameters, semantics and attributes. */
public final class BuildHlslEntry {
    private BuildHlslEntry() {}

    public static Shader run(Shader shader, Options options, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("not written yet");
    }
}
