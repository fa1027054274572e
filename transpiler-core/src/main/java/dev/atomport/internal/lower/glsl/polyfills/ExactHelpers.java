package dev.atomport.internal.lower.glsl.polyfills;

import dev.atomport.internal.lower.glsl.expressions.GuardCorners;
import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.print.glsl.GlslSpelling;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The functions that {@link GuardCorners} calls. They follow DXC's expansions and the tables of DXIL.rst. */
public final class ExactHelpers {

    private ExactHelpers() {}

    /** The helper for a built-in on floats, or null if GLSL's own defines as much. */
    public static HelperLibrary.@Nullable Helper find(Builtin builtin, HelperText text) {
        return switch (builtin) {
            case MIN -> text.byComponent("exactMin(a, b)", "isnan", "isnan(a#) || b# < a# ? b# : a#");
            case MAX -> text.byComponent("exactMax(a, b)", "isnan", "isnan(a#) || b# > a# ? b# : a#");
            case SATURATE -> text.byComponent("exactSaturate(x)", "min", "x# > 0.0$f ? min(x#, 1.0$f) : 0.0$f");
            case CLAMP ->
                text.byComponent(
                        "exactClamp(x, low, high)",
                        "isnan",
                        "$S raised = isnan(x#) || low# > x# ? low# : x#;",
                        "isnan(raised) || high# < raised ? high# : raised");
            case MIX -> text.helper("exactLerp(a, b, t)", "", "return a + t * (b - a);");
            case SMOOTHSTEP ->
                text.byComponent(
                        "exactSmoothstep(from, to, x)",
                        "min",
                        "$S t = (x# - from#) / (to# - from#);",
                        "t = t > 0.0$f ? min(t, 1.0$f) : 0.0$f;",
                        "t * (t * (3.0$f - t * 2.0$f))");
            case SIGN_AS_INT -> text.byComponent("exactSign(x)", "", "int(x# > 0.0$f) - int(x# < 0.0$f)");
            case FLOAT_TO_HALF_BITS ->
                text.byComponent(
                        "exactHalfBits(x)",
                        "floatBitsToUint abs min",
                        "uint bits = floatBitsToUint(x#) & 0x7FFFFFFFu;",
                        "uint magnitude = bits > 0x7F800000u ? 0x7E00u // NaN",
                        "    : bits == 0x7F800000u ? 0x7C00u // infinity",
                        "    : bits < 0x38800000u ? uint(abs(x#) * 16777216.0) // subnormal",
                        "    : min((bits - 0x38000000u) >> 13, 0x7BFFu);",
                        "((floatBitsToUint(x#) >> 16) & 0x8000u) | magnitude");
            default -> outsideDomain(builtin, text);
        };
    }

    private static HelperLibrary.@Nullable Helper outsideDomain(Builtin builtin, HelperText text) {
        String nan = fromBits("0x7FC00000u", text);
        String infinity = fromBits("0x7F800000u", text);
        String negative = "x# < 0.0$f ? " + nan + " : ";
        String zero = negative + "x# == 0.0$f ? ";
        return switch (builtin) {
            case SQRT -> text.byComponent("exactSqrt(x)", "sqrt uintBitsToFloat", negative + "sqrt(x#)");
            case INVERSE_SQRT ->
                text.byComponent(
                        "exactInverseSqrt(x)", "inversesqrt uintBitsToFloat", zero + "1.0$f / x# : inversesqrt(x#)");
            case LOG -> text.byComponent("exactLog(x)", "log uintBitsToFloat", zero + "-" + infinity + " : log(x#)");
            case LOG2 ->
                text.byComponent("exactLog2(x)", "log2 uintBitsToFloat", zero + "-" + infinity + " : log2(x#)");
            case LOG10 ->
                text.byComponent(
                        "exactLog10(x)",
                        "log2 uintBitsToFloat",
                        zero + "-" + infinity + " : log2(x#) * 0.30102999566$f");
            case POW ->
                text.byComponent(
                        "exactPow(x, y)",
                        "exp2 pow uintBitsToFloat",
                        zero + "exp2(y# * -" + infinity + ") : pow(x#, y#)");
            case ASIN ->
                text.byComponent(
                        "exactAsin(x)", "abs asin uintBitsToFloat", "abs(x#) > 1.0$f ? " + nan + " : asin(x#)");
            case ACOS ->
                text.byComponent(
                        "exactAcos(x)", "abs acos uintBitsToFloat", "abs(x#) > 1.0$f ? " + nan + " : acos(x#)");
            case ATAN2 ->
                text.byComponent(
                        "exactAtan(y, x)", "atan", "x# == 0.0$f && y# == 0.0$f ? 1.57079632679$f : atan(y#, x#)");
            default -> null;
        };
    }

    private static String fromBits(String bits, HelperText text) {
        String value = "uintBitsToFloat(" + bits + ")";
        return text.kind() == ScalarKind.FLOAT ? value : "$S(" + value + ")";
    }

    /** A float or double as an integer: the nearest in range, and 0 for a NaN. */
    public static HelperLibrary.Helper conversion(HelperText text) {
        ScalarKind to = Types.kind(text.result());
        BigInteger limit = BigInteger.ONE.shiftLeft(to.isSignedInteger() ? to.bits() - 1 : to.bits());
        String tooLarge = "x# >= " + limit + ".0$f ? " + hexadecimal(limit.subtract(BigInteger.ONE), to) + " : ";
        String zero = "0" + GlslSpelling.suffixes(to).get(0);
        return text.byComponent(
                "exact" + Spellings.capitalised(to.spelling().replace("_t", "")) + "(x)",
                to.isSignedInteger() ? "isnan max" : "",
                to.isSignedInteger()
                        ? "isnan(x#) ? " + zero + " : " + tooLarge + to.spelling() + "(max(x#, -" + limit + ".0$f))"
                        : tooLarge + "x# > 0.0$f ? " + to.spelling() + "(x#) : " + zero);
    }

    /** An integer quotient or remainder, which is all ones where the divisor is zero. */
    public static HelperLibrary.Helper division(BinaryOp op, HelperText text) {
        String zero = "0" + GlslSpelling.suffixes(text.kind()).get(0);
        String guard = "b# == " + zero + " ? ~" + zero + " : ";
        return op == BinaryOp.DIVIDE
                ? text.byComponent("exactQuotient(a, b)", "", guard + "a# / b#")
                : text.byComponent(
                        "exactRemainder(a, b)",
                        "",
                        guard + (text.kind().isSignedInteger() ? "a# - b# * (a# / b#)" : "a# % b#"));
    }

    private static String hexadecimal(BigInteger value, ScalarKind kind) {
        return "0x" + value.toString(16).toUpperCase(Locale.ROOT)
                + GlslSpelling.suffixes(kind).get(0);
    }
}
