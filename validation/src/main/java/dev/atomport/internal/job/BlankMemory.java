package dev.atomport.internal.job;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Pointee;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.TextureType;
import java.util.ArrayList;
import java.util.List;

/** Zeroed resources for what no job describes. */
public final class BlankMemory {
    /** Elements that an unbounded resource array is given. */
    private static final int UNBOUNDED_ELEMENTS = 8;

    private static final int MOST_ELEMENTS = 64;
    private static final int MOST_BYTES = 4 << 20;
    private static final int LAYERS = 4;
    private static final int CUBE_FACES = 6;
    private static final int SAMPLES = 4;
    private static final int LEVELS = 3;

    private final Program program;
    private final Shader shader;
    private final Extent groups;
    private final Extent invocations;
    private long bytes;

    /** For a dispatch of so many groups. */
    public BlankMemory(Program program, Extent groups) {
        this.program = program;
        this.groups = groups;
        shader = program.shader();
        List<Integer> size = StageProperty.WORKGROUP.holdsFor(shader.stage()) ? program.groupSize() : List.of(1, 1, 1);
        invocations = new Extent(
                along(groups.x(), size.get(0)), along(groups.y(), size.get(1)), along(groups.z(), size.get(2)));
    }

    private static int along(int groups, int size) {
        return (int) Math.min(MOST_BYTES / 2, (long) groups * size);
    }

    public long invocations() {
        return invocations.volume();
    }

    /** One for each element of the parameter, with room for a few values from every invocation. */
    public List<HostMemory> of(ShaderParameter parameter) {
        int count = parameter.count() == 0 ? UNBOUNDED_ELEMENTS : Math.min(MOST_ELEMENTS, parameter.count());
        List<HostMemory> memories = new ArrayList<>();
        for (int element = 0; element < count; element++) {
            String name = parameter.name() + (parameter.count() == 1 ? "" : "." + element);
            memories.add(HostMemory.of(name, parameter, element, resource(parameter, element, MOST_BYTES / count)));
        }
        return memories;
    }

    /** A buffer that only pointers lead to. */
    public HostMemory of(ShaderParameter pointees, Pointee pointee) {
        long size = DataShapes.bytesFor(pointee.shape(), elements(pointee.shape(), MOST_BYTES / UNBOUNDED_ELEMENTS));
        return HostMemory.of(
                pointee.name(),
                pointees,
                0,
                Resource.buffer(allocate(pointees, size)).addressed(pointee));
    }

    private Resource resource(ShaderParameter parameter, int element, int mostBytes) {
        TextureType texture = parameter.texture();
        if (texture == null) {
            DataShape shape = parameter.shape();
            StageVariable port = parameter.port();
            long elements = port != null ? program.values(port, groups) : elements(shape, mostBytes);
            return Resource.buffer(allocate(parameter, DataShapes.bytesFor(shape, elements)));
        }
        TexelFormat format = TexelFormat.suiting(texture);
        if (parameter.isTexelBuffer()) {
            long texels = elements(HostMemory.texels(format, null), mostBytes);
            return Resource.texelBuffer(allocate(parameter, texels * format.bytes()), format);
        }
        ImageShape shape = image(texture, parameter.count() == 1 ? 64 : 16, element % 2 * 4);
        return Resource.image(allocate(parameter, shape.texels() * format.bytes()), format, shape);
    }

    private long elements(DataShape shape, int mostBytes) {
        long stride = Math.max(1, DataShapes.bytesFor(shape, 1) - DataShapes.bytesFor(shape, 0));
        long wanted = Math.max(1024 / stride, Math.min(mostBytes, invocations.volume()) * (stride > 16 ? 1 : 4));
        return Math.max(2, Math.min(wanted, mostBytes / stride));
    }

    /** Sides differ, as do neighbours in an array, so that swapping two shows. */
    private ImageShape image(TextureType texture, int longestSide, int moreRows) {
        ImageShape.View view = ImageShape.View.of(texture);
        int width = Math.max(16, Math.min(longestSide, invocations.x()));
        int height = Math.max(8, Math.min(longestSide / 2, invocations.y())) + moreRows;
        boolean sampled = texture.usage() == TextureType.Usage.SAMPLED || texture.usage() == TextureType.Usage.COMBINED;
        boolean single = texture.multisampled() || texture.dimension() == TextureType.Dimension.RECTANGLE;
        int levels = sampled && !single ? LEVELS : 1;
        int samples = texture.multisampled() ? SAMPLES : 1;
        return switch (view) {
            case D1 -> new ImageShape(view, width, 1, 1, levels, 1);
            case D1_ARRAY -> new ImageShape(view, width, 1, LAYERS, levels, 1);
            case D2 -> new ImageShape(view, width, height, 1, levels, samples);
            case D2_ARRAY, D3 -> new ImageShape(view, width, height, LAYERS, levels, samples);
            case CUBE -> new ImageShape(view, 8, 8, CUBE_FACES, levels, 1);
            case CUBE_ARRAY -> new ImageShape(view, 8, 8, 2 * CUBE_FACES, levels, 1);
        };
    }

    private byte[] allocate(ShaderParameter parameter, long size) {
        bytes += size;
        if (size < 0 || bytes > JobLimits.BYTES) {
            throw JobProblem.JOB_TOO_LARGE.refuse(
                    parameter.origin(shader),
                    "the shader's resources are too large to run",
                    JobLimits.BYTES + " bytes");
        }
        return new byte[(int) size];
    }
}
