package dev.atomport.internal.check.hlsl.types;

import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import org.jspecify.annotations.Nullable;

/** Reads names such as {@code uint}, {@code half3} and {@code float4x4}. */
final class NumericTypeNames {
    private NumericTypeNames() {}

    /** The type, or null if the name is of no such form. */
    static @Nullable HlslType parse(String name, boolean has16Bit, Origin origin) {
        int end = name.length();
        int last = size(name, end - 1);
        int first = last > 0 && end > 3 && name.charAt(end - 2) == 'x' ? size(name, end - 3) : 0;
        HlslType scalar = scalar(name.substring(0, end - (first > 0 ? 3 : last > 0 ? 1 : 0)), has16Bit);
        if (scalar == null) {
            return null;
        } else if (!has16Bit && Types.kind(scalar.type()).bits() == 16) {
            throw HlslCheckProblem.NEEDS_16_BIT.refuse(origin, name);
        }
        return first > 0 ? matrix(scalar, first, last) : last > 0 ? vector(scalar, last) : scalar;
    }

    static HlslType vector(HlslType scalar, int size) {
        ScalarSubtype subtype =
                new ScalarSubtype(scalar.subtype().precision(), size == 1 ? ScalarSubtype.ONE_VECTOR : null);
        return scalar.withType(Types.vector(Types.kind(scalar.type()), size)).withSubtype(subtype);
    }

    static HlslType matrix(HlslType scalar, int rows, int columns) {
        return scalar.withType(new Type.Matrix(Types.kind(scalar.type()), rows, columns));
    }

    private static int size(String name, int position) {
        int digit = position < 0 ? 0 : name.charAt(position) - '0';
        return digit >= 1 && digit <= 4 ? digit : 0;
    }

    private static @Nullable HlslType scalar(String name, boolean has16Bit) {
        return switch (name) {
            case "bool" -> plain(ScalarKind.BOOL);
            case "int", "int32_t" -> plain(ScalarKind.INT);
            case "uint", "uint32_t", "dword", "unsigned", "unsigned int" -> plain(ScalarKind.UINT);
            case "float", "float32_t" -> plain(ScalarKind.FLOAT);
            case "double", "float64_t" -> plain(ScalarKind.DOUBLE);
            case "int64_t" -> plain(ScalarKind.INT64);
            case "uint64_t", "unsigned int64_t" -> plain(ScalarKind.UINT64);
            case "int16_t" -> plain(ScalarKind.INT16);
            case "uint16_t", "unsigned int16_t" -> plain(ScalarKind.UINT16);
            case "float16_t" -> plain(ScalarKind.HALF);
            case "half" ->
                has16Bit ? plain(ScalarKind.HALF) : flavoured(Type.FLOAT, ScalarSubtype.Precision.PARTIAL, null);
            case "min16float", "min10float" -> has16Bit ? plain(ScalarKind.HALF) : minimum(Type.FLOAT, name);
            case "min16int", "min12int" -> has16Bit ? plain(ScalarKind.INT16) : minimum(Type.INT, name);
            case "min16uint", "unsigned min16int" -> has16Bit ? plain(ScalarKind.UINT16) : minimum(Type.UINT, name);
            case "int8_t4_packed", "uint8_t4_packed" -> flavoured(Type.UINT, ScalarSubtype.Precision.FULL, name);
            default -> null;
        };
    }

    private static HlslType plain(ScalarKind kind) {
        return HlslType.of(new Type.Scalar(kind));
    }

    private static HlslType minimum(Type type, String name) {
        return flavoured(type, ScalarSubtype.Precision.MINIMUM, name.contains("16") ? null : name);
    }

    private static HlslType flavoured(Type type, ScalarSubtype.Precision precision, @Nullable String nominal) {
        return HlslType.of(type, new ScalarSubtype(precision, nominal));
    }
}
