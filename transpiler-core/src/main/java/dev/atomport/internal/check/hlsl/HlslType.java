package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.tree.MatrixOrder;
import dev.atomport.internal.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * A type with what an HLSL type name can say beyond it.
 *
 * @param order of a matrix, where {@code row_major} or {@code column_major} is written
 * @param normalisation {@code unorm} or {@code snorm}
 */
record HlslType(
        Type type,
        Flavour flavour,
        @Nullable MatrixOrder order,
        @Nullable String normalisation,
        boolean isConst) {
    static HlslType of(Type type) {
        return of(type, Flavour.PLAIN);
    }

    static HlslType of(Type type, Flavour flavour) {
        return new HlslType(type, flavour, null, null, false);
    }

    HlslType withType(Type other) {
        return new HlslType(other, flavour, order, normalisation, isConst);
    }

    HlslType withFlavour(Flavour other) {
        return new HlslType(type, other, order, normalisation, isConst);
    }

    /** The type less its modifiers, which is what tells overloads apart. */
    HlslType bare() {
        return of(type, flavour);
    }
}
