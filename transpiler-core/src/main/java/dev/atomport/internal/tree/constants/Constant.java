package dev.atomport.internal.tree.constants;

import dev.atomport.internal.tree.ScalarKind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A value known before the shader runs: its components in order, each as {@link ScalarKind} holds it. */
public final class Constant {
    private final long[] components;

    public Constant(long... components) {
        this.components = components.clone();
    }

    public int size() {
        return components.length;
    }

    public long get(int index) {
        return components[index];
    }

    public long scalar() {
        return components[0];
    }

    Constant slice(int start, int length) {
        return new Constant(Arrays.copyOfRange(components, start, start + length));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constant constant && Arrays.equals(components, constant.components);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(components);
    }

    @Override
    public String toString() {
        return Arrays.toString(components);
    }
}
