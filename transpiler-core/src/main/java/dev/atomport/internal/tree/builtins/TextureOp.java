package dev.atomport.internal.tree.builtins;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.TextureType;

/** What is asked of a texture. The texels of a storage image are {@link Expr.Texel}s instead. */
public enum TextureOp {
    /** Gives the texture's texel type, or one float with a comparison. */
    SAMPLE,
    /** Gives the texture's texel type. A subpass load is one without a coordinate. */
    FETCH,
    /** Gives four components. */
    GATHER,
    /** Gives an int for each of {@link TextureType#sizeComponents()}. */
    SIZE,
    /** Gives an int. */
    LEVELS,
    /** Gives an int. */
    SAMPLES,
    /** Gives two floats: the level accessed, and the level computed before clamping. */
    QUERY_LOD;

    /** What an operand is for. Coordinates include the layer; they are ints for a fetch and floats otherwise. */
    public enum Role {
        TEXTURE,
        /** Absent for a combined sampler. */
        SAMPLER,
        COORDINATE,
        /** HLSL's {@code Load}: the level is the last component. */
        COORDINATE_AND_LOD,
        /** GLSL's shadow lookups: the reference is the last component. */
        COORDINATE_AND_COMPARE,
        /** GLSL's {@code textureProj}: divided by the last component; a shadow lookup's reference is the third. */
        PROJECTIVE_COORDINATE,
        COMPARE,
        LOD,
        BIAS,
        MIN_LOD,
        DDX,
        DDY,
        OFFSET,
        /** An array of four offsets. */
        OFFSETS,
        /** The channel that is gathered, a constant int. */
        COMPONENT,
        SAMPLE,
        /** The {@code uint} place that gets a sparse lookup's residency code. */
        STATUS
    }
}
