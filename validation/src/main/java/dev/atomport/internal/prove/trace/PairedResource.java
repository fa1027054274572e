package dev.atomport.internal.prove.trace;

import dev.atomport.internal.tree.Ordering;
import org.jspecify.annotations.Nullable;

/**
 * A binding or shared variable, which is one and the same for both shaders. The source says what it is.
 *
 * @param key by which the shaders' resources are paired
 * @param memory null if nothing writes it while the shader runs
 * @param channels of a texel, those that a store decides
 * @param stored of a texel, those that the format holds
 */
public record PairedResource(
        String key, String name, Ordering.@Nullable Memory memory, boolean isVolatile, int channels, int stored) {
    /** What ray queries keep between their steps. */
    static final PairedResource QUERIES = new PairedResource("queries", "ray queries", null, false, 0, 0);

    /** The key of all that pointers lead to, whatever their types. */
    static final String POINTERS = "pointers";

    public boolean isAddressed() {
        return key.equals(POINTERS);
    }

    /** The host may bind one buffer or image twice, so only shared variables are known to lie apart. */
    String region() {
        return memory == Ordering.Memory.SHARED || equals(QUERIES) ? key : "";
    }

    @Override
    public String toString() {
        return name;
    }
}
