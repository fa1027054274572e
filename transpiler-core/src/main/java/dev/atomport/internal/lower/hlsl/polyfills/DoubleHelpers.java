package dev.atomport.internal.lower.hlsl.polyfills;

import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.print.hlsl.HlslTypeNames;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import org.jspecify.annotations.Nullable;

/**
 * The helpers for doubles. HLSL has few functions of them, and for the others silently computes in floats. Helpers cannot
 * call each other, so those that round or take a root repeat the lines for it.
 */
final class DoubleHelpers {
    private DoubleHelpers() {}

    static HelperLibrary.@Nullable Helper find(Builtin builtin, HelperTemplate text) {
        HelperLibrary.Helper helper = rounding(builtin, text);
        if (helper == null) {
            helper = bits(builtin, text);
        }
        return helper == null ? geometry(builtin, text) : helper;
    }

    private static HelperLibrary.@Nullable Helper rounding(Builtin builtin, HelperTemplate text) {
        return switch (builtin) {
            case TRUNC ->
                text.helper("truncDouble(x)", "asuint clamp asdouble select", truncate("x", text), "return whole;");
            case FLOOR ->
                text.helper(
                        "floorDouble(x)",
                        "asuint clamp asdouble select",
                        truncate("x", text),
                        "return whole - $T(whole > x);");
            case CEIL ->
                text.helper(
                        "ceilDouble(x)",
                        "asuint clamp asdouble select",
                        truncate("x", text),
                        "return " + text.pick("whole < x", "whole + 1.0", "whole") + ";");
            case FRACT ->
                text.helper(
                        "fracDouble(x)",
                        "asuint clamp asdouble select",
                        truncate("x", text),
                        "return x - (whole - $T(whole > x));");
            case MODF ->
                text.helper(
                        "splitWhole(x, wholePart)",
                        "asuint clamp asdouble select",
                        truncate("x", text),
                        "$T rest = x - whole;",
                        "wholePart = whole;",
                        "return rest;");
            case MOD ->
                text.helper(
                        "floorMod(x, y)",
                        "asuint clamp asdouble select",
                        "$T ratio = x / y;",
                        truncate("ratio", text),
                        "return x - y * (whole - $T(whole > ratio));");
            case FMOD ->
                text.helper(
                        "truncMod(x, y)",
                        "asuint clamp asdouble select",
                        "$T ratio = x / y;",
                        truncate("ratio", text),
                        "return x - y * whole;");
            case ROUND, ROUND_EVEN ->
                text.helper(
                        "roundDouble(x)",
                        "abs sign asuint clamp asdouble select",
                        truncate("x", text),
                        "$T rest = abs(x - whole);",
                        "$U odd = " + text.pick("exponent == 0", "1u", "0u") + ";",
                        "odd |= $U(exponent > 0) & ("
                                + text.pick("exponent <= 20", "high >> (20 - exponent)", "low >> (52 - exponent)")
                                + ");",
                        "$U away = $U(rest > 0.5) | ($U(rest == 0.5) & odd);",
                        "return " + text.pick("away != 0u", "whole + $T(sign(x))", "whole") + ";");
            default -> null;
        };
    }

    /** Lines that leave a value's words in {@code low} and {@code high}, and its {@code exponent}. */
    private static String split(String value) {
        return "$U low, high;\nasuint(" + value + ", low, high);\n$I exponent = $I(high >> 20 & 0x7FFu) - 1023;";
    }

    /** Lines that also leave it without its fraction in {@code whole}. */
    private static String truncate(String value, HelperTemplate text) {
        return String.join(
                "\n",
                split(value),
                "$U highMask = " + text.pick("exponent < 0", "0x80000000u", "~(0xFFFFFu >> clamp(exponent, 0, 20))")
                        + ";",
                "$U lowMask = " + text.pick("exponent <= 20", "0u", "~0u << clamp(52 - exponent, 0, 31)") + ";",
                "$T whole = asdouble(low & lowMask, high & highMask);");
    }

    /** Lines that leave the square root of {@code square} in {@code root}: a float's root, refined by Newton's method. */
    private static String root(HelperTemplate text) {
        return String.join(
                "\n",
                "$T scale = " + text.pick("square < 1e-290l", "1152921504606846976.0l", "1.0l")
                        + "; // 2^60, against denormals",
                split("square * scale * scale"),
                "$I shift = exponent >> 1;",
                "$T reduced = asdouble(low, high - ($U(shift) << 21));",
                "$T root = $T(sqrt($F(reduced)));",
                "root = 0.5 * (root + reduced / root);",
                "root = 0.5 * (root + reduced / root);",
                "root *= asdouble(($U)0, $U(shift + 1023) << 20) / scale;",
                "root = " + text.pick("(exponent + 1023) % 2047 == 0", "square", "root")
                        + "; // zero, infinity or NaN");
    }

    private static HelperLibrary.@Nullable Helper bits(Builtin builtin, HelperTemplate text) {
        return switch (builtin) {
            case IS_NAN ->
                text.helper(
                        "isNanDouble(x)",
                        "asuint",
                        "$U low, high;",
                        "asuint(x, low, high);",
                        "return (high & 0x7FFFFFFFu | $U(low != 0u)) > 0x7FF00000u;");
            case IS_INF ->
                text.helper(
                        "isInfDouble(x)",
                        "asuint",
                        "$U low, high;",
                        "asuint(x, low, high);",
                        "return (high & 0x7FFFFFFFu | $U(low != 0u)) == 0x7FF00000u;");
            case DOUBLE_BITS_TO_INT64, DOUBLE_BITS_TO_UINT64 -> {
                boolean signed = builtin == Builtin.DOUBLE_BITS_TO_INT64;
                String wide = HlslTypeNames.numeric(text.type().withKind(ScalarKind.integer(64, signed)));
                yield text.helper(
                        (signed ? "doubleToSignedBits" : "doubleToBits") + "(x)",
                        "asuint",
                        "$U low, high;",
                        "asuint(x, low, high);",
                        "return " + wide + "(high) << 32 | " + wide + "(low);");
            }
            case FREXP ->
                text.helper(
                        "splitExponent(x, power)",
                        "abs asdouble asuint select",
                        "$I boost = " + text.pick("abs(x) < asdouble(0u, 0x00100000u)", "54", "0")
                                + "; // makes a denormal normal",
                        split("x * asdouble(($U)0, $U(1023 + boost) << 20)"),
                        "$T significand = asdouble(low, high & 0x800FFFFFu | 0x3FE00000u);",
                        "power = " + text.pick("exponent == -1023", "0", "exponent + 1 - boost") + ";",
                        "return " + text.pick("exponent == -1023", "asdouble(($U)0, high & 0x80000000u)", "significand")
                                + ";");
            case LDEXP ->
                text.helper(
                        "scaleByPowerOfTwo(x, exponent)",
                        "clamp asdouble",
                        "$I first = clamp(exponent, -2044, 2046) >> 1;",
                        "$I second = clamp(exponent, -2044, 2046) - first;",
                        "return x * asdouble(($U)0, $U(first + 1023) << 20) * asdouble(($U)0, $U(second + 1023) << 20);");
            default -> null;
        };
    }

    private static HelperLibrary.@Nullable Helper geometry(Builtin builtin, HelperTemplate text) {
        HelperTemplate scalar = text.of(new Type.Scalar(ScalarKind.DOUBLE));
        return switch (builtin) {
            case SQRT -> text.helper("sqrtDouble(square)", "asuint asdouble sqrt select", root(text), "return root;");
            case INVERSE_SQRT ->
                text.helper("rsqrtDouble(square)", "asuint asdouble sqrt select", root(text), "return 1.0 / root;");
            case MIX -> text.helper("lerpDouble(x, y, t)", "", "return x * (1.0 - t) + y * t;");
            case STEP -> text.helper("stepDouble(edge, x)", "", "return $T(!(x < edge));");
            case SMOOTHSTEP ->
                text.helper(
                        "smoothstepDouble(from, to, x)",
                        "clamp",
                        "$T t = clamp((x - from) / (to - from), 0.0, 1.0);",
                        "return t * t * (3.0 - 2.0 * t);");
            case DOT -> text.helper("dotDouble(a, b)", "", "return " + bare(text.dot("a", "b")) + ";");
            case CROSS -> text.helper("crossDouble(a, b)", "", "return " + bare(text.cross("a", "b")) + ";");
            case LENGTH ->
                scalar.helper(
                        "lengthDouble(v)",
                        "asuint asdouble sqrt select",
                        squared("v", text),
                        root(scalar),
                        "return root;");
            case NORMALIZE ->
                scalar.helper(
                        "normalizeDouble(v)",
                        "asuint asdouble sqrt select",
                        squared("v", text),
                        root(scalar),
                        "return v / root;");
            case DISTANCE ->
                scalar.helper(
                        "distanceDouble(a, b)",
                        "asuint asdouble sqrt select",
                        HlslTypeNames.numeric(text.type()) + " v = a - b;",
                        squared("v", text),
                        root(scalar),
                        "return root;");
            case FACEFORWARD ->
                text.helper(
                        "faceforwardDouble(n, i, reference)",
                        "",
                        "return " + text.dot("reference", "i") + " < 0.0 ? n : -n;");
            case REFLECT -> text.helper("reflectDouble(i, n)", "", "return i - 2.0 * " + text.dot("n", "i") + " * n;");
            case REFRACT ->
                scalar.helper(
                        "refractDouble(i, n, eta)",
                        "asuint asdouble sqrt select",
                        "double cosine = " + bare(text.dot("n", "i")) + ";",
                        "double square = 1.0 - eta * eta * (1.0 - cosine * cosine);",
                        root(scalar),
                        "return square < 0.0 ? 0.0 : eta * i - (eta * cosine + root) * n;");
            default -> null;
        };
    }

    private static String squared(String vector, HelperTemplate text) {
        return "double square = " + bare(text.dot(vector, vector)) + ";";
    }

    private static String bare(String parenthesised) {
        return parenthesised.substring(1, parenthesised.length() - 1);
    }
}
