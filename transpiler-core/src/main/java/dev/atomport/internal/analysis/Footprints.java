package dev.atomport.internal.analysis;

import dev.atomport.internal.tree.Shader;

/** An old name of {@link SideEffects}, for its last users. */
public final class Footprints extends SideEffects {
    public Footprints(Shader shader) {
        super(shader);
    }
}
