package dev.atomport.internal.emulator.image;

import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.SamplerState;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.tree.TextureType;
import java.util.Arrays;
import java.util.Objects;

/**
 * Samples a texture as the Vulkan specification's "Image Operations" do, with exact weights, without anisotropy, and
 * with each face of a cube clamped to its own edge. One instance serves lookup after lookup: call {@link #begin}, give
 * it what the lookup has, call {@link #locate}, and ask.
 */
public final class Lookup {
    static final int FACES = 6;

    private static final int AXES = 3;
    private static final ImageShape NO_SHAPE = new ImageShape(ImageShape.View.D1, 0, 1, 1);

    private final double[] position = new double[AXES + 1];
    private final double[] alongX = new double[AXES];
    private final double[] alongY = new double[AXES];
    private final long[] offset = new long[AXES];
    private final long[] texel = new long[AXES];
    private Resource image = Resource.buffer(new byte[0]);
    private ImageShape shape = NO_SHAPE;
    private SamplerState sampler = SamplerState.NEAREST;
    private SamplerState.Address address = SamplerState.Address.REPEAT;
    private int axes;
    private long layer;
    private boolean compares;
    private double reference;

    public void begin(Resource texture, SamplerState state) {
        image = texture;
        shape = Objects.requireNonNullElse(texture.shape(), NO_SHAPE);
        sampler = state;
        address = state.address();
        compares = false;
        Arrays.fill(offset, 0);
        Arrays.fill(alongX, 0);
        Arrays.fill(alongY, 0);
    }

    public void setCoordinate(int component, double value) {
        position[component] = value;
    }

    public void setGradients(int axis, double ddx, double ddy) {
        alongX[axis] = ddx;
        alongY[axis] = ddy;
    }

    public void setOffset(int axis, long texels) {
        offset[axis] = texels;
    }

    public void setReference(double value) {
        compares = true;
        reference = value;
    }

    /** Turns the coordinates into a layer and a position from 0 to 1 in it. */
    public void locate(TextureType type) {
        boolean cube = type.dimension() == TextureType.Dimension.CUBE;
        axes = type.dimension().axes();
        int faces = cube ? FACES : 1;
        layer = type.arrayed()
                ? faces * Math.max(0, Math.min(shape.depth() / faces - 1L, (long) Math.rint(position[axes])))
                : 0;
        if (cube) {
            chooseFace();
        } else if (type.dimension() == TextureType.Dimension.RECTANGLE) {
            position[0] /= shape.width();
            position[1] /= shape.height();
        }
    }

    private void chooseFace() {
        double x = position[0];
        double y = position[1];
        double z = position[2];
        int major = Math.abs(z) >= Math.max(Math.abs(x), Math.abs(y)) ? 2 : Math.abs(y) >= Math.abs(x) ? 1 : 0;
        double sign = position[major] < 0 ? -1 : 1;
        double scale = 0.5 / Math.abs(position[major]);
        position[0] = (major == 0 ? -sign * z : major == 1 ? x : sign * x) * scale + 0.5;
        position[1] = (major == 1 ? sign * z : -y) * scale + 0.5;
        for (int axis = 0; axis < 2; axis++) {
            int source = axis == 0 ? (major == 0 ? 2 : 0) : (major == 1 ? 2 : 1);
            setGradients(axis, alongX[source] * scale, alongY[source] * scale);
        }
        layer += 2L * major + (sign < 0 ? 1 : 0);
        axes = 2;
        address = SamplerState.Address.CLAMP;
    }

    /** The level of detail that the gradients call for, unclamped. */
    public double detail() {
        double x = 0;
        double y = 0;
        for (int axis = 0; axis < axes; axis++) {
            x = Math.hypot(x, alongX[axis] * extent(axis, 0));
            y = Math.hypot(y, alongY[axis] * extent(axis, 0));
        }
        return Math.log(Math.max(x, y)) / Math.log(2);
    }

    /** The level, or the blend of two, that is read at a level of detail. */
    public double level(double detail) {
        double level = detail > 0 ? Math.min(detail, shape.levels() - 1) : 0;
        return blends() ? level : Math.max(0, Math.ceil(level + 0.5) - 1);
    }

    private boolean blends() {
        TexelFormat format = image.format();
        return sampler.linear() && format != null && format.kind().isFloating();
    }

    /** A filtered channel at a level of detail. */
    public double sample(double detail, int channel) {
        double level = level(detail);
        double weight = level - (int) level;
        double finer = filter((int) level, channel);
        return weight == 0 ? finer : finer * (1 - weight) + filter((int) level + 1, channel) * weight;
    }

    private double filter(int level, int channel) {
        if (!blends()) {
            for (int axis = 0; axis < axes; axis++) {
                texel[axis] = (int) Math.floor(position[axis] * extent(axis, level));
            }
            return read(level, channel);
        }
        double sum = 0;
        for (int corner = 0; corner < 1 << axes; corner++) {
            double weight = moveToCorner(corner, level);
            sum += weight > 0 ? weight * read(level, channel) : 0;
        }
        return sum;
    }

    /** A channel of one of the four texels that a linear filter would blend, in the order of a gather's result. */
    public double gather(int component, int channel) {
        moveToCorner((component == 1 || component == 2 ? 1 : 0) | (component < 2 ? 2 : 0), 0);
        return read(0, channel);
    }

    /** Chooses the lower or upper texel along each axis, by the corner's bits, and gives its weight. */
    private double moveToCorner(int corner, int level) {
        double weight = 1;
        for (int axis = 0; axis < axes; axis++) {
            double at = position[axis] * extent(axis, level) - 0.5;
            double fraction = at - Math.floor(at);
            int upper = corner >> axis & 1;
            texel[axis] = (long) (int) Math.floor(at) + upper;
            weight *= upper == 1 ? fraction : 1 - fraction;
        }
        return weight;
    }

    private int extent(int axis, int level) {
        return axis == 0 ? shape.width(level) : axis == 1 ? shape.height(level) : shape.depth(level);
    }

    private double read(int level, int channel) {
        int at = Texels.offset(
                image,
                wrapped(0, level),
                axes > 1 ? wrapped(1, level) : 0,
                axes > 2 ? wrapped(2, level) : layer,
                level,
                0);
        TexelFormat format = image.format();
        double value = at < 0 || format == null
                ? 0
                : format.kind().decode(format.read(image.bytes(), at, compares ? 0 : channel));
        return !compares ? value : passes(value) ? 1 : 0;
    }

    private long wrapped(int axis, int level) {
        long index = texel[axis] + offset[axis];
        long size = Math.max(1, extent(axis, level));
        return switch (address) {
            case REPEAT -> Math.floorMod(index, size);
            case MIRROR -> Math.min(Math.floorMod(index, 2 * size), Math.floorMod(-1 - index, 2 * size));
            case CLAMP -> Math.max(0, Math.min(size - 1, index));
            case BORDER -> index;
        };
    }

    private boolean passes(double value) {
        return switch (sampler.comparison()) {
            case NEVER -> false;
            case LESS -> reference < value;
            case EQUAL -> reference == value;
            case LESS_OR_EQUAL -> reference <= value;
            case GREATER -> reference > value;
            case NOT_EQUAL -> reference != value;
            case GREATER_OR_EQUAL -> reference >= value;
            case ALWAYS -> true;
        };
    }
}
