package dev.atomport.internal.print.glsl;

import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import java.util.List;

/** What GLSL calls each type, and how it marks literals. */
public final class GlslSpelling {
    private GlslSpelling() {}

    /** The name of a type that is neither an array, a struct nor a buffer. */
    public static String of(Type type) {
        if (type instanceof Type.Vector vector) {
            return prefix(vector.kind()) + "vec" + vector.components();
        } else if (type instanceof Type.Matrix matrix) {
            return prefix(matrix.kind()) + "mat" + matrix.vectors()
                    + (matrix.vectors() == matrix.size() ? "" : "x" + matrix.size());
        } else if (type instanceof Type.Sampler sampler) {
            return sampler.comparison() ? "samplerShadow" : "sampler";
        } else if (type instanceof Type.AccelerationStructure) {
            return "accelerationStructureEXT";
        } else if (type instanceof Type.RayQuery) {
            return "rayQueryEXT";
        }
        return type instanceof TextureType texture ? texture(texture) : type.toString();
    }

    /** The kind of the four channels that GLSL reads from a texture. */
    public static ScalarKind channelKind(TextureType texture) {
        ScalarKind kind = texture.texel().kind();
        return kind.isFloating()
                ? ScalarKind.FLOAT
                : ScalarKind.integer(Math.max(32, kind.bits()), kind.isSignedInteger());
    }

    /** The suffixes that give a literal this kind, the usual one first. */
    public static List<String> suffixes(ScalarKind kind) {
        return switch (kind) {
            case UINT, UINT8 -> List.of("u");
            case INT16 -> List.of("s");
            case UINT16 -> List.of("us");
            case INT64 -> List.of("l");
            case UINT64 -> List.of("ul");
            case HALF -> List.of("hf");
            case FLOAT -> List.of("", "f");
            case DOUBLE -> List.of("lf");
            default -> List.of("");
        };
    }

    private static String prefix(ScalarKind kind) {
        return switch (kind) {
            case BOOL -> "b";
            case INT -> "i";
            case UINT -> "u";
            case FLOAT -> "";
            case DOUBLE -> "d";
            case HALF -> "f16";
            default -> (kind.isSignedInteger() ? "i" : "u") + kind.bits();
        };
    }

    private static String texture(TextureType texture) {
        String dimension =
                switch (texture.dimension()) {
                    case BUFFER -> "Buffer";
                    case D1 -> "1D";
                    case D2 -> "2D";
                    case D3 -> "3D";
                    case CUBE -> "Cube";
                    case RECTANGLE -> "2DRect";
                };
        String base =
                switch (texture.usage()) {
                    case SAMPLED -> "texture" + dimension;
                    case COMBINED -> "sampler" + dimension;
                    case STORAGE -> "image" + dimension;
                    case SUBPASS -> "subpassInput";
                };
        return prefix(channelKind(texture))
                + base
                + (texture.multisampled() ? "MS" : "")
                + (texture.arrayed() ? "Array" : "")
                + (texture.shadow() ? "Shadow" : "");
    }
}
