package dev.atomport.internal.check.entry;

import dev.atomport.Options;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.tree.Shader;

/** Gives an HLSL entry point the form that every shader has once read. */
public final class NormaliseEntry {
    private NormaliseEntry() {}

    public static Shader run(Shader shader, Options options, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("not written yet");
    }
}
