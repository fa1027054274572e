package dev.atomport.internal.lower.hlsl.polyfills;

import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.print.hlsl.HlslTypeNames;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import java.util.StringJoiner;

/**
 * Writes a helper for the type of its first parameter. In its lines {@code $T} is that type, {@code $S} its scalar, and
 * {@code $U}, {@code $I} and {@code $F} its shape of {@code uint}, {@code int} and {@code float}.
 */
record HelperTemplate(Type.Numeric type, boolean legacy) {
    /** A helper that uses {@link #pick} lists {@code select}, which counts only where that is how it is spelled. */
    HelperLibrary.Helper helper(String signature, String calls, String... lines) {
        String body = String.join("\n", lines)
                .replace("$T", HlslTypeNames.numeric(type))
                .replace("$S", type.kind().spelling())
                .replace("$U", HlslTypeNames.numeric(type.withKind(ScalarKind.UINT)))
                .replace("$I", HlslTypeNames.numeric(type.withKind(ScalarKind.INT)))
                .replace("$F", HlslTypeNames.numeric(type.withKind(ScalarKind.FLOAT)));
        return HelperLibrary.Helper.of(signature, selects() ? calls : calls.replace("select", ""), body);
    }

    private boolean selects() {
        return !legacy && !(type instanceof Type.Scalar);
    }

    /** The text for another type. */
    HelperTemplate of(Type.Numeric other) {
        return new HelperTemplate(other, legacy);
    }

    /** A choice by component. */
    String pick(String condition, String whenTrue, String whenFalse) {
        return !selects()
                ? condition + " ? " + whenTrue + " : " + whenFalse
                : "select(" + condition + ", " + whenTrue + ", " + whenFalse + ")";
    }

    /** The dot product of two named values of the type, which Direct3D lacks for doubles. */
    String dot(String a, String b) {
        if (type.kind() != ScalarKind.DOUBLE) {
            return "dot(" + a + ", " + b + ")";
        }
        StringJoiner terms = new StringJoiner(" + ", "(", ")");
        for (int i = 0; i < type.components(); i++) {
            String component = type.components() == 1 ? "" : "." + "xyzw".charAt(i);
            terms.add(a + component + " * " + b + component);
        }
        return terms.toString();
    }

    /** Likewise the cross product. */
    String cross(String a, String b) {
        return type.kind() != ScalarKind.DOUBLE
                ? "cross(" + a + ", " + b + ")"
                : "(" + a + ".yzx * " + b + ".zxy - " + a + ".zxy * " + b + ".yzx)";
    }
}
