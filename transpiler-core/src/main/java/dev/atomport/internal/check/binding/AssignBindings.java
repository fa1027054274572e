package dev.atomport.internal.check.binding;

import dev.atomport.Options;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.tree.Shader;

/** Gives every resource and hidden counter its set and binding. */
public final class AssignBindings {
    private AssignBindings() {}

    public static Shader run(Shader shader, Options options, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("not written yet");
    }
}
