package dev.atomport.internal.check.glsl;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.Access;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The names of GLSL's own types (4.1), read and written. */
public final class GlslTypeNames {
    private static final List<String> SHAPES = List.of("Buffer", "1D", "2D", "3D", "Cube", "2DRect");
    private static final List<TextureType.Dimension> DIMENSIONS = List.of(TextureType.Dimension.values());
    private static final List<String> USAGES = List.of("texture", "sampler", "image", "subpassInput");
    private static final List<TextureType.Usage> USAGE_VALUES = List.of(TextureType.Usage.values());

    private GlslTypeNames() {}

    /** The type of this name whatever the extensions, or null. */
    public static @Nullable Type parse(String name) {
        Type plain =
                switch (name) {
                    case "void" -> Type.VOID;
                    case "bool" -> Type.BOOL;
                    case "int", "int32_t" -> Type.INT;
                    case "uint", "uint32_t" -> Type.UINT;
                    case "float", "float32_t" -> Type.FLOAT;
                    case "double", "float64_t" -> new Type.Scalar(ScalarKind.DOUBLE);
                    case "float16_t" -> new Type.Scalar(ScalarKind.HALF);
                    case "int8_t" -> new Type.Scalar(ScalarKind.INT8);
                    case "uint8_t" -> new Type.Scalar(ScalarKind.UINT8);
                    case "int16_t" -> new Type.Scalar(ScalarKind.INT16);
                    case "uint16_t" -> new Type.Scalar(ScalarKind.UINT16);
                    case "int64_t" -> new Type.Scalar(ScalarKind.INT64);
                    case "uint64_t" -> new Type.Scalar(ScalarKind.UINT64);
                    case "atomic_uint" -> new Type.AtomicCounter();
                    case "accelerationStructureEXT" -> new Type.AccelerationStructure();
                    case "rayQueryEXT" -> new Type.RayQuery(0);
                    case "sampler" -> new Type.Sampler(false);
                    case "samplerShadow" -> new Type.Sampler(true);
                    default -> null;
                };
        if (plain != null) {
            return plain;
        }
        Type composite = vectorOrMatrix(name);
        return composite != null ? composite : texture(name);
    }

    private static @Nullable Type vectorOrMatrix(String name) {
        int word = Math.max(name.indexOf("vec"), name.indexOf("mat"));
        ScalarKind kind = word < 0 ? null : kindOf(name.substring(0, word));
        if (kind == null || name.length() < word + 4) {
            return null;
        }
        String sizes = name.substring(word + 3);
        int first = sizes.charAt(0) - '0';
        int last = sizes.charAt(sizes.length() - 1) - '0';
        if (first < 2 || first > 4 || last < 2 || last > 4) {
            return null;
        } else if (name.charAt(word) == 'v') {
            return sizes.length() == 1 ? new Type.Vector(kind, first) : null;
        }
        boolean wellFormed = sizes.length() == 1 || (sizes.length() == 3 && sizes.charAt(1) == 'x');
        return wellFormed && kind.isFloating() ? new Type.Matrix(kind, first, last) : null;
    }

    private static @Nullable ScalarKind kindOf(String prefix) {
        return switch (prefix) {
            case "", "f32" -> ScalarKind.FLOAT;
            case "b" -> ScalarKind.BOOL;
            case "i", "i32" -> ScalarKind.INT;
            case "u", "u32" -> ScalarKind.UINT;
            case "d", "f64" -> ScalarKind.DOUBLE;
            case "f16" -> ScalarKind.HALF;
            case "i8" -> ScalarKind.INT8;
            case "u8" -> ScalarKind.UINT8;
            case "i16" -> ScalarKind.INT16;
            case "u16" -> ScalarKind.UINT16;
            case "i64" -> ScalarKind.INT64;
            case "u64" -> ScalarKind.UINT64;
            default -> null;
        };
    }

    private static @Nullable Type texture(String name) {
        for (int i = 0; i < USAGES.size(); i++) {
            int word = name.indexOf(USAGES.get(i));
            ScalarKind kind = word < 0 ? null : kindOf(name.substring(0, word));
            if (kind != null && kind != ScalarKind.BOOL && kind != ScalarKind.DOUBLE && kind.bits() > 8) {
                return texture(
                        USAGE_VALUES.get(i),
                        kind,
                        name.substring(word + USAGES.get(i).length()));
            }
        }
        return null;
    }

    private static @Nullable Type texture(TextureType.Usage usage, ScalarKind kind, String suffix) {
        String unshadowed = less(suffix, "Shadow");
        String single = less(unshadowed, "Array");
        String shape = less(single, "MS");
        boolean shadow = !unshadowed.equals(suffix);
        boolean arrayed = !single.equals(unshadowed);
        boolean multisampled = !shape.equals(single);
        boolean subpass = usage == TextureType.Usage.SUBPASS;
        int index = SHAPES.indexOf(subpass ? shape + "2D" : shape);
        if (index < 0) {
            return null;
        }
        TextureType.Dimension dimension = DIMENSIONS.get(index);
        boolean flat = dimension != TextureType.Dimension.BUFFER && dimension != TextureType.Dimension.D3;
        if ((multisampled && (shadow || dimension != TextureType.Dimension.D2))
                || (arrayed && (subpass || !flat || dimension == TextureType.Dimension.RECTANGLE))
                || (shadow && (!flat || usage != TextureType.Usage.COMBINED || !kind.isFloating()))) {
            return null;
        }
        Access access = usage == TextureType.Usage.STORAGE ? Access.READ_WRITE : Access.READ;
        return new TextureType(
                usage, dimension, arrayed, multisampled, new Type.Vector(kind, 4), shadow, access, null, null);
    }

    private static String less(String text, String suffix) {
        return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
    }

    /** A type as a message spells it. */
    public static String spell(Type type) {
        if (type instanceof Type.Vector vector) {
            return prefix(vector.kind()) + "vec" + vector.components();
        } else if (type instanceof Type.Matrix matrix) {
            return prefix(matrix.kind()) + "mat" + matrix.vectors()
                    + (matrix.vectors() == matrix.size() ? "" : "x" + matrix.size());
        } else if (type instanceof Type.Array) {
            String whole = type.toString();
            Type element = Types.innermost(type);
            return spell(element) + whole.substring(element.toString().length());
        } else if (type instanceof TextureType texture) {
            return prefix(texture.texel().kind())
                    + USAGES.get(USAGE_VALUES.indexOf(texture.usage()))
                    + (texture.usage() == TextureType.Usage.SUBPASS
                            ? ""
                            : SHAPES.get(DIMENSIONS.indexOf(texture.dimension())))
                    + (texture.multisampled() ? "MS" : "")
                    + (texture.arrayed() ? "Array" : "")
                    + (texture.shadow() ? "Shadow" : "");
        }
        return type.toString();
    }

    /** The types of arguments, in parentheses. */
    public static String spell(List<Expr> arguments) {
        StringJoiner list = new StringJoiner(", ", "(", ")");
        for (Expr argument : arguments) {
            list.add(spell(argument.type()));
        }
        return list.toString();
    }

    private static String prefix(ScalarKind kind) {
        return switch (kind) {
            case FLOAT -> "";
            case BOOL, INT, UINT, DOUBLE -> kind.spelling().substring(0, 1);
            default -> kind.spelling().substring(0, 1) + kind.bits();
        };
    }
}
