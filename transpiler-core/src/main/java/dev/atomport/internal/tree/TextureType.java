package dev.atomport.internal.tree;

import dev.atomport.internal.tree.resources.Access;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A handle to a texture, a storage image or a typed buffer.
 *
 * @param texel as HLSL declares it; four components from GLSL
 * @param shadow whether a combined sampler compares
 * @param format GLSL's name for a stated image format, such as {@code r32ui}
 * @param normalisation {@code unorm} or {@code snorm} where HLSL says so
 */
public record TextureType(
        Usage usage,
        Dimension dimension,
        boolean arrayed,
        boolean multisampled,
        Type.Numeric texel,
        boolean shadow,
        Access access,
        @Nullable String format,
        @Nullable String normalisation)
        implements Type {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextureType that
                && usage == that.usage
                && dimension == that.dimension
                && arrayed == that.arrayed
                && multisampled == that.multisampled
                && texel.equals(that.texel)
                && shadow == that.shadow
                && access == that.access
                && Objects.equals(format, that.format)
                && Objects.equals(normalisation, that.normalisation);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * texel.hashCode() + usage.hashCode()) + dimension.hashCode();
    }

    /** How a texture is bound. */
    public enum Usage {
        /** {@code Texture2D}, {@code Buffer}; {@code texture2D}, {@code textureBuffer}. */
        SAMPLED,
        /** {@code sampler2D}, {@code samplerBuffer}. */
        COMBINED,
        /** {@code RWTexture2D}, {@code RWBuffer}; {@code image2D}, {@code imageBuffer}. */
        STORAGE,
        /** {@code SubpassInput}; {@code subpassInput}. */
        SUBPASS
    }

    /** A texture's shape. */
    public enum Dimension {
        BUFFER(1),
        D1(1),
        D2(2),
        D3(3),
        CUBE(3),
        RECTANGLE(2);

        private final int axes;

        Dimension(int axes) {
            this.axes = axes;
        }

        /** The components of a direction or position in it, less the layer. */
        public int axes() {
            return axes;
        }
    }

    /** The components of a coordinate. A storage cube array folds the layer into the face. */
    public int coordinates() {
        boolean foldsLayer = dimension == Dimension.CUBE && usage == Usage.STORAGE;
        return dimension.axes() + (arrayed && !foldsLayer ? 1 : 0);
    }

    /** The components of its size, the layer count last. */
    public int sizeComponents() {
        return (dimension == Dimension.CUBE ? 2 : dimension.axes()) + (arrayed ? 1 : 0);
    }

    public TextureType withUsage(Usage other, boolean compares) {
        return new TextureType(other, dimension, arrayed, multisampled, texel, compares, access, format, normalisation);
    }

    public TextureType withTexel(Type.Numeric other, @Nullable String otherFormat) {
        return new TextureType(
                usage, dimension, arrayed, multisampled, other, shadow, access, otherFormat, normalisation);
    }

    @Override
    public String toString() {
        return (usage == Usage.STORAGE ? "image of " : "texture of ") + texel;
    }

    @Override
    public long forms() {
        return Form.TEXTURE.bits | texel.forms();
    }
}
