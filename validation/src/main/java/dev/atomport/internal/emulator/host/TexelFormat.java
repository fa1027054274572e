package dev.atomport.internal.emulator.host;

import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.constants.Arithmetic;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a texel is stored. Channels are little-endian and in order, from the lowest bits where they are packed. */
public enum TexelFormat {
    R8(Encoding.UNORM, 8, 1, 9),
    R8_SNORM(Encoding.SNORM, 8, 1, 10),
    R8UI(Encoding.UINT, 8, 1, 13),
    R8I(Encoding.SINT, 8, 1, 14),
    RG8(Encoding.UNORM, 8, 2, 16),
    RG8_SNORM(Encoding.SNORM, 8, 2, 17),
    RG8UI(Encoding.UINT, 8, 2, 20),
    RG8I(Encoding.SINT, 8, 2, 21),
    RGBA8(Encoding.UNORM, 8, 4, 37),
    RGBA8_SNORM(Encoding.SNORM, 8, 4, 38),
    RGBA8UI(Encoding.UINT, 8, 4, 41),
    RGBA8I(Encoding.SINT, 8, 4, 42),
    RGB10_A2(Encoding.UNORM, 10, 4, 64),
    RGB10_A2UI(Encoding.UINT, 10, 4, 68),
    R16(Encoding.UNORM, 16, 1, 70),
    R16_SNORM(Encoding.SNORM, 16, 1, 71),
    R16UI(Encoding.UINT, 16, 1, 74),
    R16I(Encoding.SINT, 16, 1, 75),
    R16F(Encoding.FLOAT, 16, 1, 76),
    RG16(Encoding.UNORM, 16, 2, 77),
    RG16_SNORM(Encoding.SNORM, 16, 2, 78),
    RG16UI(Encoding.UINT, 16, 2, 81),
    RG16I(Encoding.SINT, 16, 2, 82),
    RG16F(Encoding.FLOAT, 16, 2, 83),
    RGBA16(Encoding.UNORM, 16, 4, 91),
    RGBA16_SNORM(Encoding.SNORM, 16, 4, 92),
    RGBA16UI(Encoding.UINT, 16, 4, 95),
    RGBA16I(Encoding.SINT, 16, 4, 96),
    RGBA16F(Encoding.FLOAT, 16, 4, 97),
    R32UI(Encoding.UINT, 32, 1, 98),
    R32I(Encoding.SINT, 32, 1, 99),
    R32F(Encoding.FLOAT, 32, 1, 100),
    RG32UI(Encoding.UINT, 32, 2, 101),
    RG32I(Encoding.SINT, 32, 2, 102),
    RG32F(Encoding.FLOAT, 32, 2, 103),
    RGBA32UI(Encoding.UINT, 32, 4, 107),
    RGBA32I(Encoding.SINT, 32, 4, 108),
    RGBA32F(Encoding.FLOAT, 32, 4, 109),
    R64UI(Encoding.UINT, 64, 1, 110),
    R64I(Encoding.SINT, 64, 1, 111),
    R11F_G11F_B10F(Encoding.FLOAT, 11, 3, 122);

    /** What a channel's bits stand for. */
    public enum Encoding {
        UNORM,
        SNORM,
        UINT,
        SINT,
        FLOAT
    }

    private static final int HALF_BITS = 16;

    private final Encoding encoding;
    private final int bits;
    private final int channels;
    private final int vulkanFormat;

    TexelFormat(Encoding encoding, int bits, int channels, int vulkanFormat) {
        this.encoding = encoding;
        this.bits = bits;
        this.channels = channels;
        this.vulkanFormat = vulkanFormat;
    }

    /** The format that GLSL and jobs call by this name, if there is one. */
    public static @Nullable TexelFormat named(String name) {
        for (TexelFormat format : values()) {
            if (format.spelling().equals(name)) {
                return format;
            }
        }
        return null;
    }

    /** The format that a texture states, or else the plainest that holds its texels. */
    public static TexelFormat suiting(TextureType type) {
        TexelFormat stated = type.format() == null ? null : named(type.format());
        if (stated != null) {
            return stated;
        }
        ScalarKind kind = type.texel().kind();
        if (kind.isInteger() && kind.bits() == Long.SIZE) {
            return kind.isSignedInteger() ? R64I : R64UI;
        }
        String channels =
                switch (type.texel().components()) {
                    case 1 -> "r32";
                    case 2 -> "rg32";
                    default -> "rgba32";
                };
        return Objects.requireNonNull(
                named(channels + (kind.isFloating() ? "f" : kind.isSignedInteger() ? "i" : "ui")));
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Encoding encoding() {
        return encoding;
    }

    public int channels() {
        return channels;
    }

    /** The size of a texel. */
    public int bytes() {
        return isPacked() ? Integer.BYTES : bits * channels / Byte.SIZE;
    }

    /** Its {@code VkFormat}. */
    public int vulkanFormat() {
        return vulkanFormat;
    }

    /** The kind in which {@link #read} gives a channel and {@link #write} takes it. */
    public ScalarKind kind() {
        return switch (encoding) {
            case UINT -> bits == Long.SIZE ? ScalarKind.UINT64 : ScalarKind.UINT;
            case SINT -> bits == Long.SIZE ? ScalarKind.INT64 : ScalarKind.INT;
            default -> ScalarKind.FLOAT;
        };
    }

    /** A channel of the texel at a byte offset. One that the format lacks is 0, or 1 for alpha. */
    public long read(byte[] memory, int offset, int channel) {
        if (channel >= channels) {
            return Arithmetic.convert(ScalarKind.INT, kind(), channel == 3 ? 1 : 0);
        }
        int width = width(channel);
        int spare = Long.SIZE - width;
        long raw = isPacked()
                ? Bytes.read(memory, offset, Integer.BYTES) >>> (channel * bits) << spare >>> spare
                : Bytes.read(memory, offset + channel * bits / Byte.SIZE, bits / Byte.SIZE);
        long signed = raw << spare >> spare;
        return switch (encoding) {
            case UINT -> raw;
            case SINT -> signed;
            case UNORM -> ScalarKind.FLOAT.encode(raw / (double) ((1L << width) - 1));
            case SNORM -> ScalarKind.FLOAT.encode(Math.max(-1, signed / (double) ((1L << (width - 1)) - 1)));
            case FLOAT ->
                width == Integer.SIZE
                        ? raw
                        : Arithmetic.convert(ScalarKind.HALF, ScalarKind.FLOAT, raw << droppedBits(width));
        };
    }

    /** Stores a channel, clamped to what the format holds. One that the format lacks is dropped. */
    public void write(byte[] memory, int offset, int channel, long value) {
        if (channel >= channels) {
            return;
        }
        int width = width(channel);
        long raw = encode(value, width);
        if (isPacked()) {
            long mask = ((1L << width) - 1) << (channel * bits);
            long word = Bytes.read(memory, offset, Integer.BYTES);
            Bytes.write(memory, offset, Integer.BYTES, (word & ~mask) | ((raw << (channel * bits)) & mask));
        } else {
            Bytes.write(memory, offset + channel * bits / Byte.SIZE, bits / Byte.SIZE, raw);
        }
    }

    private long encode(long value, int width) {
        if (width >= Integer.SIZE) {
            return value;
        }
        long unsigned = (1L << width) - 1;
        long signed = unsigned >> 1;
        double number = ScalarKind.FLOAT.decode(value);
        return switch (encoding) {
            case UINT -> Math.min(value & 0xFFFF_FFFFL, unsigned);
            case SINT -> Math.max(-signed - 1, Math.min(signed, ScalarKind.INT.wrap(value)));
            case UNORM -> (long) Math.rint(Math.max(0, Math.min(1, number)) * unsigned);
            case SNORM -> (long) Math.rint(Math.max(-1, Math.min(1, number)) * signed);
            case FLOAT ->
                width == HALF_BITS
                        ? ScalarKind.HALF.encode(number)
                        : (ScalarKind.HALF.encode(Math.max(0, number)) & 0x7FFF) >> droppedBits(width);
        };
    }

    /** The small floats are a half without its sign and its lowest bits. */
    private static int droppedBits(int width) {
        return width == HALF_BITS ? 0 : HALF_BITS - 1 - width;
    }

    /** Whether its channels share one word, rather than having bytes of their own. */
    public boolean isPacked() {
        return bits % Byte.SIZE != 0;
    }

    private int width(int channel) {
        return isPacked() ? Math.min(bits, Integer.SIZE - channel * bits) : bits;
    }
}
