package dev.atomport.internal.lower;

import dev.atomport.internal.tree.Shader;

/** Replaces built-ins by calls of helpers. */
public final class InstantiateHelpers {
    private InstantiateHelpers() {}

    public static Shader run(Shader shader, HelperLibrary library) {
        throw new UnsupportedOperationException("not written yet");
    }
}
