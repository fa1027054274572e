package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.tree.MatrixOrder;
import dev.atomport.internal.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * A type with what an HLSL type name can say beyond it.
 *
 * @param order of a matrix, where {@code row_major} or {@code column_major} is written
 * @param normalisation {@code unorm} or {@code snorm}
 * @param isCoherent whether it is {@code globallycoherent}
 */
record HlslType(
        Type type,
        Flavour flavour,
        @Nullable MatrixOrder order,
        @Nullable String normalisation,
        boolean isConst,
        boolean isCoherent) {
    static HlslType of(Type type) {
        return of(type, Flavour.PLAIN);
    }

    static HlslType of(Type type, Flavour flavour) {
        return new HlslType(type, flavour, null, null, false, false);
    }

    HlslType withType(Type other) {
        return new HlslType(other, flavour, order, normalisation, isConst, isCoherent);
    }

    HlslType withFlavour(Flavour other) {
        return new HlslType(type, other, order, normalisation, isConst, isCoherent);
    }

    HlslType withOrder(@Nullable MatrixOrder other) {
        return new HlslType(type, flavour, other, normalisation, isConst, isCoherent);
    }

    HlslType withConst(boolean other) {
        return new HlslType(type, flavour, order, normalisation, other, isCoherent);
    }

    /** The type less its modifiers, which is what tells overloads apart. */
    HlslType bare() {
        return of(type, flavour);
    }
}
