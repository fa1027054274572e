package dev.atomport.internal.emulator.host;

import org.jspecify.annotations.Nullable;

/** Memory or a sampler that a host binds. A run changes the bytes in place. Two slots with one resource are aliases. */
public final class Resource {
    private final byte[] bytes;
    private final @Nullable TexelFormat format;
    private final @Nullable ImageShape shape;
    private final SamplerState sampler;
    private final @Nullable Pointee pointee;

    private Resource(
            byte[] bytes,
            @Nullable TexelFormat format,
            @Nullable ImageShape shape,
            SamplerState sampler,
            @Nullable Pointee pointee) {
        this.bytes = bytes;
        this.format = format;
        this.shape = shape;
        this.sampler = sampler;
        this.pointee = pointee;
    }

    /** A storage or uniform buffer, a counter, or push constants. */
    public static Resource buffer(byte[] bytes) {
        return new Resource(bytes, null, null, SamplerState.NEAREST, null);
    }

    /** A texel buffer, whose shape is one row. */
    public static Resource texelBuffer(byte[] bytes, TexelFormat format) {
        ImageShape row = new ImageShape(ImageShape.View.D1, bytes.length / format.bytes(), 1, 1);
        return new Resource(bytes, format, row, SamplerState.NEAREST, null);
    }

    /** An image, whose bytes must hold its texels. */
    public static Resource image(byte[] bytes, TexelFormat format, ImageShape shape) {
        if (shape.texels() > bytes.length / format.bytes()) {
            throw new IllegalArgumentException(
                    bytes.length + " bytes do not hold " + shape.texels() + " texels of " + format.spelling());
        }
        return new Resource(bytes, format, shape, SamplerState.NEAREST, null);
    }

    /** The same image as a combined sampler. It may be bound to a texture's slot and to a sampler's alike. */
    public Resource withSampler(SamplerState state) {
        return new Resource(bytes, format, shape, state, pointee);
    }

    /** The same buffer with an address. */
    public Resource addressed(Pointee at) {
        return new Resource(bytes, format, shape, sampler, at);
    }

    /** The same buffer with other bytes, which may be more. */
    public Resource withBytes(byte[] others) {
        return new Resource(others, format, shape, sampler, pointee);
    }

    /** A resource with bytes of its own. */
    public Resource copy() {
        return withBytes(bytes.clone());
    }

    /** The memory itself, not a copy. */
    public byte[] bytes() {
        return bytes;
    }

    /** Null for a plain buffer or a sampler. */
    public @Nullable TexelFormat format() {
        return format;
    }

    /** Null for a plain buffer or a sampler. */
    public @Nullable ImageShape shape() {
        return shape;
    }

    public SamplerState sampler() {
        return sampler;
    }

    /** Null unless it has an address. */
    public @Nullable Pointee pointee() {
        return pointee;
    }
}
