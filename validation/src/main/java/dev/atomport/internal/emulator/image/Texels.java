package dev.atomport.internal.emulator.image;

import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.constants.Arithmetic;

/** Finds texels in an image's bytes, and converts their channels. */
public final class Texels {
    private Texels() {}

    /** The byte offset of a texel, or -1 if the resource has no such texel. */
    public static int offset(Resource image, long x, long y, long z, long level, long sample) {
        ImageShape shape = image.shape();
        TexelFormat format = image.format();
        if (shape == null || format == null || !isBelow(level, shape.levels()) || !isBelow(sample, shape.samples())) {
            return -1;
        }
        int width = shape.width((int) level);
        int height = shape.height((int) level);
        if (!isBelow(x, width) || !isBelow(y, height) || !isBelow(z, shape.depth((int) level))) {
            return -1;
        }
        return (int) (shape.texelsBefore((int) level) + ((z * height + y) * width + x) * shape.samples() + sample)
                * format.bytes();
    }

    private static boolean isBelow(long index, int count) {
        return index >= 0 && index < count;
    }

    /** A channel in another kind. Between integers and floats, which no device converts, the bits are kept. */
    public static long adapt(ScalarKind from, ScalarKind to, long value) {
        return from.isFloating() == to.isFloating() || to == ScalarKind.BOOL
                ? Arithmetic.convert(from, to, value)
                : to.wrap(value);
    }

    /** One component of a texture's size as a shader sees it: its axes, then its layers or cubes. */
    public static int size(Resource image, TextureType type, long level, int component) {
        ImageShape shape = image.shape();
        if (shape == null || !isBelow(level, shape.levels())) {
            return 0;
        } else if (type.arrayed() && component == type.sizeComponents() - 1) {
            return shape.depth() / (type.dimension() == TextureType.Dimension.CUBE ? Lookup.FACES : 1);
        }
        return component == 0
                ? shape.width((int) level)
                : component == 1 ? shape.height((int) level) : shape.depth((int) level);
    }
}
