package dev.atomport.internal.lower.glsl.polyfills;

import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.print.glsl.GlslSpelling;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Fills in the text of a helper for one type. In a line, {@code $T} is the first parameter's type and {@code $S} its scalar; {@code $I} and {@code
 * $U} are its shape in ints and uints; {@code $R} is the result's type; and {@code $f} is the suffix of its literals.
 */
public record HelperText(Type.Numeric type, Type result) {
    ScalarKind kind() {
        return type.kind();
    }

    public HelperLibrary.Helper helper(String signature, String calls, String... lines) {
        String body = String.join("\n", lines)
                .replace("$T", GlslSpelling.of(type))
                .replace("$S", kind().spelling())
                .replace("$I", shape(ScalarKind.INT))
                .replace("$U", shape(ScalarKind.UINT))
                .replace("$R", GlslSpelling.of(result))
                .replace("$f", GlslSpelling.suffixes(kind()).get(0));
        return HelperLibrary.Helper.of(signature, calls, body);
    }

    /** A helper that works on each component in turn, which {@code #} selects: statements, then the component's value. */
    HelperLibrary.Helper byComponent(String signature, String calls, String... lines) {
        boolean scalar = type instanceof Type.Scalar;
        List<String> body = new ArrayList<>(List.of(lines));
        body.add((scalar ? "return " : "result[i] = ") + body.remove(lines.length - 1) + ";");
        body.replaceAll(line -> scalar ? line.replace("#", "") : "    " + line.replace("#", "[i]"));
        if (!scalar) {
            body.addAll(0, List.of("$R result;", "for (int i = 0; i < " + type.components() + "; i++) {"));
            body.addAll(List.of("}", "return result;"));
        }
        return helper(signature, calls, body.toArray(new String[0]));
    }

    String shape(ScalarKind kind) {
        return GlslSpelling.of(type.withKind(kind));
    }

    /** The result from an expression for each component, in which {@code #} selects the component. */
    String each(String component) {
        String all = joined(component, ", ");
        return type instanceof Type.Scalar ? all : "$R(" + all + ")";
    }

    String joined(String component, String separator) {
        StringJoiner all = new StringJoiner(separator);
        for (int i = 0; i < type.components(); i++) {
            all.add(component.replace("#", type instanceof Type.Scalar ? "" : "." + "xyzw".charAt(i)));
        }
        return all.toString();
    }
}
