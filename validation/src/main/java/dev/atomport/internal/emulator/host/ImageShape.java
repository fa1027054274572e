package dev.atomport.internal.emulator.host;

import dev.atomport.internal.tree.TextureType;
import org.jspecify.annotations.Nullable;

/**
 * The extent of an image. Its texels lie level by level; then by z or layer, y, x and sample, without padding.
 *
 * @param depth that of a 3D image, or the layers of an array (of a 1D array too), with six for each cube
 */
public record ImageShape(View view, int width, int height, int depth, int levels, int samples) {
    /** How a shader addresses an image, in the order of {@code VkImageViewType}. */
    public enum View {
        D1("1d"),
        D2("2d"),
        D3("3d"),
        CUBE("cube"),
        D1_ARRAY("1d-array"),
        D2_ARRAY("2d-array"),
        CUBE_ARRAY("cube-array");

        private final String spelling;

        View(String spelling) {
            this.spelling = spelling;
        }

        /** The view that jobs call by this name, if there is one. */
        public static @Nullable View named(String name) {
            for (View view : values()) {
                if (view.spelling.equals(name)) {
                    return view;
                }
            }
            return null;
        }

        /** The view that a texture takes. A texel buffer counts as one row. */
        public static View of(TextureType type) {
            return switch (type.dimension()) {
                case BUFFER, D1 -> type.arrayed() ? D1_ARRAY : D1;
                case D2, RECTANGLE -> type.arrayed() ? D2_ARRAY : D2;
                case D3 -> D3;
                case CUBE -> type.arrayed() ? CUBE_ARRAY : CUBE;
            };
        }

        public String spelling() {
            return spelling;
        }
    }

    public ImageShape {
        if (width < 0 || height < 1 || depth < 1 || levels < 1 || levels > Integer.SIZE || samples < 1) {
            throw new IllegalArgumentException("an image's sizes, levels and samples must be positive");
        }
    }

    /** An image of one level and one sample. */
    public ImageShape(View view, int width, int height, int depth) {
        this(view, width, height, depth, 1, 1);
    }

    public int width(int level) {
        return Math.min(width, Math.max(1, width >> level));
    }

    public int height(int level) {
        return Math.max(1, height >> level);
    }

    public int depth(int level) {
        return view == View.D3 ? Math.max(1, depth >> level) : depth;
    }

    /** The texels of the levels before this one. */
    public long texelsBefore(int level) {
        long count = 0;
        for (int i = 0; i < level; i++) {
            count += (long) width(i) * height(i) * depth(i) * samples;
        }
        return count;
    }

    public long texels() {
        return texelsBefore(levels);
    }
}
