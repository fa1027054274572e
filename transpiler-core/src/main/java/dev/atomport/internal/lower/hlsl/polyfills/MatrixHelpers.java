package dev.atomport.internal.lower.hlsl.polyfills;

import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The helpers for matrices. Each {@code m[i]} is GLSL's column, as everywhere in a port. */
final class MatrixHelpers {
    private MatrixHelpers() {}

    static HelperLibrary.@Nullable Helper find(Builtin builtin, HelperTemplate text, Type result) {
        boolean lacksDeterminant = builtin == Builtin.DETERMINANT && text.type().kind() == ScalarKind.DOUBLE;
        if ((builtin == Builtin.INVERSE || lacksDeterminant) && text.type() instanceof Type.Matrix square) {
            List<String> lines = cofactors(square.size(), text.of(Types.vector(square.kind(), 3)));
            return lacksDeterminant
                    ? text.helper("determinantDouble(m)", "", lines.get(0), "return det;")
                    : text.helper(
                            "inverse(m)",
                            square.size() == 2
                                    ? ""
                                    : square.kind() == ScalarKind.DOUBLE ? "transpose" : "transpose cross dot",
                            lines.get(0),
                            lines.get(1));
        } else if (builtin == Builtin.OUTER_PRODUCT && result instanceof Type.Matrix product) {
            StringJoiner vectors = new StringJoiner(", ", "return $T(", ");");
            for (int i = 0; i < product.vectors(); i++) {
                vectors.add("a * b." + "xyzw".charAt(i));
            }
            return text.of(product).helper("outerProduct(a, b)", "", vectors.toString());
        }
        return builtin == Builtin.EXTEND_MATRIX && result instanceof Type.Matrix larger
                ? extension(text, larger)
                : null;
    }

    /** The lines that compute {@code det}, and those that then return the inverse. */
    private static List<String> cofactors(int size, HelperTemplate vectors) {
        if (size == 2) {
            return List.of(
                    "$S det = m[0][0] * m[1][1] - m[0][1] * m[1][0];",
                    "return $T(m[1][1], -m[0][1], -m[1][0], m[0][0]) / det;");
        } else if (size == 3) {
            return List.of(
                    "$S3 first = " + vectors.cross("m[1]", "m[2]") + ";\n$S det = " + vectors.dot("m[0]", "first")
                            + ";",
                    "return transpose($T(first, " + vectors.cross("m[2]", "m[0]") + ", " + vectors.cross("m[0]", "m[1]")
                            + ")) / det;");
        }
        return List.of(
                String.join(
                        "\n",
                        "$S3 a = m[0].xyz, b = m[1].xyz, c = m[2].xyz, d = m[3].xyz;",
                        "$S3 s = " + vectors.cross("a", "b") + ";",
                        "$S3 t = " + vectors.cross("c", "d") + ";",
                        "$S3 u = a * m[1].w - b * m[0].w;",
                        "$S3 v = c * m[3].w - d * m[2].w;",
                        "$S det = " + vectors.dot("s", "v") + " + " + vectors.dot("t", "u") + ";"),
                String.join(
                        "\n",
                        "$T cofactors = $T(",
                        "    " + vectors.cross("b", "v") + " + t * m[1].w, -" + vectors.dot("b", "t") + ",",
                        "    " + vectors.cross("v", "a") + " - t * m[0].w, " + vectors.dot("a", "t") + ",",
                        "    " + vectors.cross("d", "u") + " + s * m[3].w, -" + vectors.dot("d", "s") + ",",
                        "    " + vectors.cross("u", "c") + " - s * m[2].w, " + vectors.dot("c", "s") + ");",
                        "return transpose(cofactors) / det;"));
    }

    private static HelperLibrary.Helper extension(HelperTemplate text, Type.Matrix result) {
        Type.Matrix given = text.type() instanceof Type.Matrix matrix ? matrix : null;
        StringJoiner vectors = new StringJoiner(",\n    ", "return $T(\n    ", ");");
        for (int i = 0; i < result.vectors(); i++) {
            StringJoiner components = new StringJoiner(", ");
            int kept = given == null || i >= given.vectors() ? 0 : Math.min(given.size(), result.size());
            if (given != null && kept > 0) {
                components.add("m[" + i + "]" + (kept == given.size() ? "" : "." + "xyzw".substring(0, kept)));
            }
            for (int j = kept; j < result.size(); j++) {
                components.add(i != j ? "0" : given == null ? "value" : "1");
            }
            vectors.add(components.toString());
        }
        // Overloads cannot differ in their results alone.
        String kind = result.kind() == text.type().kind()
                ? ""
                : Spellings.capitalised(result.kind().spelling());
        String name = (given == null ? "diagonal" : "extendTo") + kind + result.vectors() + "x" + result.size();
        return text.of(result).helper(name + (given == null ? "(value)" : "(m)"), "", vectors.toString());
    }
}
