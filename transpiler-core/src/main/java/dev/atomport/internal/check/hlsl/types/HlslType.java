package dev.atomport.internal.check.hlsl.types;

import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.resources.MatrixOrder;
import org.jspecify.annotations.Nullable;

/**
 * A type with what an HLSL type name can say beyond it.
 *
 * @param order of a matrix, where {@code row_major} or {@code column_major} is written
 * @param normalisation {@code unorm} or {@code snorm}
 * @param isCoherent whether it is {@code globallycoherent}
 */
public record HlslType(
        Type type,
        ScalarSubtype subtype,
        @Nullable MatrixOrder order,
        @Nullable String normalisation,
        boolean isConst,
        boolean isCoherent) {
    public static HlslType of(Type type) {
        return of(type, ScalarSubtype.PLAIN);
    }

    public static HlslType of(Type type, ScalarSubtype subtype) {
        return new HlslType(type, subtype, null, null, false, false);
    }

    public HlslType withType(Type other) {
        return new HlslType(other, subtype, order, normalisation, isConst, isCoherent);
    }

    HlslType withSubtype(ScalarSubtype other) {
        return new HlslType(type, other, order, normalisation, isConst, isCoherent);
    }

    public HlslType withOrder(@Nullable MatrixOrder other) {
        return new HlslType(type, subtype, other, normalisation, isConst, isCoherent);
    }

    public HlslType withConst(boolean other) {
        return new HlslType(type, subtype, order, normalisation, other, isCoherent);
    }

    /** The type less its modifiers, which is what tells overloads apart. */
    public HlslType bare() {
        return of(type, subtype);
    }
}
