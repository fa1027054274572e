package dev.atomport.internal.job;

import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Pointee;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One resource of a run, as it is before the run.
 *
 * @param name unique in its workload
 * @param parameter null for a job's resource that the shader lacks
 * @param shape of its bytes, without an open array
 */
public record HostMemory(
        String name, @Nullable ShaderParameter parameter, int element, Resource resource, DataShape shape) {
    /** A resource with the shape that its format or its declaration gives it. */
    public static HostMemory of(String name, @Nullable ShaderParameter parameter, int element, Resource resource) {
        TexelFormat format = resource.format();
        Pointee pointee = resource.pointee();
        DataShape open = format != null
                ? texels(format, resource.shape())
                : pointee != null
                        ? pointee.shape()
                        : parameter == null ? DataShapes.unsized(DataShapes.WORD) : parameter.shape();
        return new HostMemory(name, parameter, element, resource, DataShapes.closed(open, resource.bytes().length));
    }

    /** Texels as they are stored: a normalised channel is its integer, and a packed texel one word. */
    public static DataShape texels(TexelFormat format, @Nullable ImageShape image) {

        int bits = format.bytes() * Byte.SIZE / format.channels();
        DataShape texel =
                format.isPacked() ? DataShapes.WORD : DataShapes.vector(channel(format, bits), format.channels());
        boolean plain = image != null && image.levels() == 1 && image.samples() == 1;
        Extent extent = image != null && plain ? new Extent(image.width(), image.height(), image.depth()) : null;
        return new DataShape.Series(texel, Type.Array.UNSIZED, format.bytes(), false, extent);
    }

    private static DataShape.Cell channel(TexelFormat format, int bits) {
        return switch (format.encoding()) {
            case FLOAT -> new DataShape.Cell(bits == Short.SIZE ? ScalarKind.HALF : ScalarKind.FLOAT, false);
            case UINT -> new DataShape.Cell(ScalarKind.integer(bits, false), false);
            case SINT -> new DataShape.Cell(ScalarKind.integer(bits, true), false);
            case UNORM -> new DataShape.Cell(ScalarKind.integer(bits, false), true);
            case SNORM -> new DataShape.Cell(ScalarKind.integer(bits, true), true);
        };
    }

    /** The same under a name that is not yet taken, which is added to those that are. */
    public HostMemory namedApartFrom(Set<String> taken) {
        String free = name;
        while (!taken.add(free)) {
            free += "_";
        }
        return new HostMemory(free, parameter, element, resource, shape);
    }

    /** The same with bytes of its own. */
    public HostMemory copy() {
        return new HostMemory(name, parameter, element, resource.copy(), shape);
    }

    public int size() {
        return resource.bytes().length;
    }

    /** Whether it is among the results of a run. */
    public boolean isResult() {
        return parameter != null && parameter.isWritable() && parameter.isUsed();
    }

    /** Visits the scalars that lie within its bytes, less the channels that a texture of fewer components cannot reach. */
    public void forEachCell(DataShape.Visitor visitor) {
        TextureType texture = parameter == null ? null : parameter.texture();
        TexelFormat format = resource.format();
        shape.forEach(0, (offset, cell) -> {
            boolean beyond = texture != null
                    && format != null
                    && offset % format.bytes() / cell.size() >= texture.texel().components();
            if (offset + cell.size() <= size() && !beyond) {
                visitor.visit(offset, cell);
            }
        });
    }

    /** What the shader calls the value at a path such as {@code [3].range} or {@code .count}. */
    public String nameOf(String path) {
        if (parameter == null || parameter.port() != null || parameter.isPointee()) {
            return name + path;
        }
        return parameter.isAnonymous() && path.startsWith(".")
                ? path.substring(1)
                : parameter.slot().nameOf(element) + path;
    }

    /** What the shader calls the scalar that holds a byte. */
    public String nameAt(int offset) {
        DataShape.Part cell = DataShapes.cellAt(shape, offset);
        return cell == null ? "byte " + offset + " of " + name : nameOf(cell.name());
    }
}
