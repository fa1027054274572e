package dev.atomport.internal.print.hlsl;

import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.resources.Access;
import org.jspecify.annotations.Nullable;

/** HLSL's names for the types that have no declaration. */
public final class HlslTypeNames {
    private HlslTypeNames() {}

    public static String numeric(Type.Numeric type) {
        String scalar = type.kind().spelling();
        if (type instanceof Type.Matrix matrix) {
            return scalar + matrix.vectors() + "x" + matrix.size();
        }
        return type instanceof Type.Vector ? scalar + type.components() : scalar;
    }

    static String texture(TextureType type) {
        String shape =
                switch (type.dimension()) {
                    case BUFFER -> "Buffer";
                    case D1 -> "Texture1D";
                    case D2, RECTANGLE -> "Texture2D";
                    case D3 -> "Texture3D";
                    case CUBE -> "TextureCube";
                };
        boolean storage = type.usage() == TextureType.Usage.STORAGE;
        String name = (type.usage() == TextureType.Usage.SUBPASS ? "SubpassInput" : shape)
                + (type.multisampled() ? "MS" : "")
                + (type.arrayed() ? "Array" : "");
        String texel = (type.normalisation() == null ? "" : type.normalisation() + " ") + numeric(type.texel());
        if (storage) {
            return (type.access() == Access.RASTERIZER_ORDERED ? "RasterizerOrdered" : "RW") + name + "<" + texel + ">";
        }
        boolean hasDefault = !type.multisampled() && type.dimension() != TextureType.Dimension.BUFFER;
        return hasDefault && texel.equals("float4") ? name : name + "<" + texel + ">";
    }

    /** A buffer's name without its template argument. */
    static String buffer(BufferType type) {
        String prefix =
                switch (type.access()) {
                    case READ -> "";
                    case READ_WRITE -> "RW";
                    case RASTERIZER_ORDERED -> "RasterizerOrdered";
                };
        return switch (type.kind()) {
            case CONSTANT, PUSH_CONSTANT, SHADER_RECORD -> "ConstantBuffer";
            case TEXTURE -> "TextureBuffer";
            case BLOCK, STRUCTURED -> prefix + "StructuredBuffer";
            case APPEND -> "AppendStructuredBuffer";
            case CONSUME -> "ConsumeStructuredBuffer";
            case RAW -> prefix + "ByteAddressBuffer";
        };
    }

    /** The format that {@code vk::image_format} must state for an image, or null if DXC infers the right one. */
    static @Nullable String imageFormat(TextureType image) {
        String format = image.format();
        if (format == null) {
            return "unknown";
        }
        ScalarKind kind = image.texel().kind();
        String channels = "rgba".substring(0, image.texel().components());
        String inferred = channels + kind.bits() + (kind.isFloating() ? "f" : kind.isSignedInteger() ? "i" : "ui");
        if (format.equals(inferred)) {
            return null;
        }
        return format.equals("r11f_g11f_b10f") ? "r11g11b10f" : format.replace("_", "");
    }
}
