package dev.atomport.internal.analysis;

import dev.atomport.internal.tree.Shader;

/** An old name of {@link SideEffects}, for its last users. */
public final class Touches extends SideEffects {
    public Touches(Shader shader) {
        super(shader);
    }
}
