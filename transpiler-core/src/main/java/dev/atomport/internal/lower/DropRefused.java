package dev.atomport.internal.lower;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.tree.Shader;

/** Reports what is refused and reached, and leaves out the rest. */
public final class DropRefused {
    private DropRefused() {}

    public static Shader run(Shader shader, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("not written yet");
    }
}
