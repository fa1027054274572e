package dev.atomport.internal.lower;

import dev.atomport.internal.tree.Shader;

/** Lifts statements out of expressions. */
public final class LiftSequences {
    private LiftSequences() {}

    public static Shader run(Shader shader) {
        throw new UnsupportedOperationException("not written yet");
    }
}
